package org.rotula.ui.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rotula.ui.testing.WorkbenchFixture;

class HandoverTest extends WorkbenchFixture {
    @Test
    void theRunningWorkbenchOpensThePathOfASecondStartBesideUnsavedText() throws Exception {
        open(write("first.mech", FEEDER));
        typeOver("2 kN", "4 kN");
        assertTrue(Handover.send(Handover.folder(), Optional.of(write("Größe.mech", FEEDER)), Duration.ofSeconds(30)));
        await("Größe.mech", () -> editor().getTitle());
        assertEquals(1, page().getDirtyEditors().length);
    }

    @Test
    void aRequestThatNobodyTakesIsWithdrawn() throws Exception {
        assertFalse(Handover.send(folder, Optional.empty(), Duration.ZERO));
        assertEquals(List.of(), filesInFolder());
    }
}

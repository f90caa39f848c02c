package org.rotula.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rotula.analysis.result.Verdict;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.dsl.ide.answers.Fix;
import org.rotula.testing.Checked;

class PartFixTest {
    @Test
    void offersPartsThatPassAndFitTheSameRod() {
        Editing editing = Editing.joint("part fluro \"GALSW 8\" // upper\nradial ±9 kN");
        List<Fix> fixes = editing.fixes();
        assertEquals(2, fixes.size(), fixes::toString);
        assertTrue(fixes.get(0).title().startsWith("Use the smallest part of the series that passes: FLURO GALSW"));
        for (Fix fix : fixes) {
            String text = editing.after(fix.edits()).text();
            CatalogPart part =
                    Checked.text(text).expect(Verdict.PASS).element().part().orElseThrow();
            assertTrue(part.is(Columns.THREAD_HAND, "left") && part.is(Columns.THREAD_GENDER, "male"));
            assertTrue(text.contains("// upper"));
        }
    }

    @Test
    void offersNothingWhereNoPartPasses() {
        assertEquals(
                List.of(),
                Editing.joint("part fluro \"GASW 8\"\npin 8 mm\nradial 90 kN").fixes());
    }
}

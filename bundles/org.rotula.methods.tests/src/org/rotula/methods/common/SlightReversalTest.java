package org.rotula.methods.common;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotula.testing.Checked;

class SlightReversalTest {
    @ParameterizedTest
    @CsvSource({"fluro, GIS 16, fL", "ina, GE 20 DO, f1", "ina, GE 20 PB, f1", "unibal, SSA 10, c4"})
    void warnsWhereALoadThatHardlyReversesEarnsTheCredit(String catalog, String name, String factor) {
        String joint = "part " + catalog + " \"" + name + "\" swing 20° at 60 /min radial ";
        assertTrue(warns(joint + "-199 N .. 2 kN"));
        assertTrue(warns(joint + "steps { -2 kN for 90 %, 1 N for 10 % }"));
        assertFalse(warns(joint + "-200 N .. 2 kN"));
        assertFalse(warns(joint + "0 N .. 2 kN"));
        assertFalse(warns(joint + "-199 N .. 2 kN factor " + factor + " 1"));
    }

    @Test
    void aLinerEarnsNoCreditToWarnOf() {
        assertFalse(warns("part fluro \"GISW 16\" swing 20° at 60 /min radial -1 N .. 2 kN"));
        assertFalse(warns("part ina \"GE 20 UK\" swing 20° at 60 /min radial -1 N .. 2 kN"));
    }

    private static boolean warns(String joint) {
        return Checked.joint(joint).codes().contains("slight-reversal");
    }
}

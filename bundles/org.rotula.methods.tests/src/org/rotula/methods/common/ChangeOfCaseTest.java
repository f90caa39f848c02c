package org.rotula.methods.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotula.analysis.result.Verdict;
import org.rotula.testing.Checked;

class ChangeOfCaseTest {
    @ParameterizedTest
    @CsvSource({"fluro, GASW 12, fB, 11.7, 11.8", "ina, GIHRK 70 DO, fb, 160, 161"})
    void warnsOnlyWhereAVaryingLoadWouldFail(String catalog, String name, String factor, String within, String above) {
        String part = "part " + catalog + " \"" + name + "\" ";
        String pushAndPull = part + "case push 50 % { radial # kN } case pull 50 % { radial -# kN }";
        assertTrue(warns(pushAndPull.replace("#", above)));
        assertFalse(warns(pushAndPull.replace("#", within)));
        assertFalse(warns(pushAndPull.replace("#", above) + " factor " + factor + " 1"));
        assertFalse(warns(part + "radial " + above + " kN case a 50 % { tilt 1° } case b 50 % { tilt 2° }"));
    }

    private static boolean warns(String joint) {
        Checked checked = Checked.joint(joint);
        assertEquals(Verdict.PASS, checked.element().verdict(), checked::toString);
        return checked.codes().contains("load-changes-with-case");
    }
}

package org.rotula.dsl.linkage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.rotula.analysis.result.LinkageAssessment;
import org.rotula.analysis.result.LinkageRun;
import org.rotula.testing.Checked;

/** Linkages for tests, each in a mechanism M. */
final class Designs {
    /** A slider-crank whose conrod makes a 3-4-5 triangle at 90°, where it carries 1.25 times the push on the ram. */
    static final String PRESS = """
            point A (0 mm, 0 mm)  point B (30 mm, 0 mm)  point C (80 mm, 0 mm)
            ground A
            link crank A, B
            rod conrod B, C
            slider ram at C along 0°
            drive crank rotate 30 rpm
            force ram at C (-1 kN, 0 N)
            """;

    static final String SMALL_END = "joint e at C { part fluro \"GASW 16\" }\n";

    private Designs() {}

    static Checked checked(String statements) {
        return Checked.text("mechanism M {\n" + statements + "\n}");
    }

    static LinkageAssessment linkage(Checked checked) {
        return checked.result().linkages().get(0);
    }

    static LinkageRun run(String statements) {
        Checked checked = checked(statements);
        assertEquals(List.of(), checked.codes(), checked::toString);
        return linkage(checked).runs().get(0);
    }
}

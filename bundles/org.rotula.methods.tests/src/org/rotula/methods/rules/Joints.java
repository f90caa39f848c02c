package org.rotula.methods.rules;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.rotula.testing.Checked;

/** Lightly loaded joints at rest, which every method passes, so that only the rules decide. */
final class Joints {
    private Joints() {}

    static Checked fluro(String designation, String statements) {
        return Checked.joint("part fluro \"" + designation + "\" radial 100 N\n" + statements);
    }

    static Checked ina(String designation, String statements) {
        return Checked.joint("part ina \"" + designation + "\" radial 100 N\n" + statements);
    }

    static void assertSays(Checked checked, String code, String words) {
        String message = checked.problem(code).message();
        assertTrue(message.contains(words), message);
    }
}

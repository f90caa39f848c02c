package org.rotula.methods.ina.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.rotula.analysis.result.Verdict.FAIL;
import static org.rotula.analysis.result.Verdict.PASS;

import org.rotula.model.problems.Severity;
import org.rotula.testing.Checked;

/** Joints with a part of the catalog {@code ina}. */
final class Ina {
    private Ina() {}

    static Checked joint(String designation, String statements) {
        return Checked.joint("part ina \"" + designation + "\" " + statements);
    }

    /** Asserts that a check holds at its limit and fails beyond it. The statements have a # for the value. */
    static void assertLimit(String designation, String statements, String code, String at, String beyond) {
        Checked held = joint(designation, statements.replace("#", at));
        assertFalse(held.codes().contains(code), held::toString);
        assertFalse(held.element().checks().isEmpty(), held::toString);
        Checked failed = joint(designation, statements.replace("#", beyond));
        assertEquals(Severity.ERROR, failed.problem(code).severity());
        assertEquals(FAIL, failed.element().verdict());
    }

    /** Asserts that a passing joint gets a warning on one side of a threshold only. */
    static void assertWarning(String designation, String statements, String code, String quiet, String warned) {
        Checked without = joint(designation, statements.replace("#", quiet));
        assertFalse(without.codes().contains(code), without::toString);
        assertEquals(PASS, without.element().verdict(), without::toString);
        Checked with = joint(designation, statements.replace("#", warned));
        assertEquals(Severity.WARNING, with.problem(code).severity());
        assertEquals(PASS, with.element().verdict(), with::toString);
    }
}

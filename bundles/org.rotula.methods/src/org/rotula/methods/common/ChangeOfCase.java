package org.rotula.methods.common;

import static org.rotula.model.units.Units.KN;

import org.rotula.analysis.input.JointDuty;
import org.rotula.analysis.input.OperatingCase;
import org.rotula.analysis.method.Calculation;

/** Cases are judged alone, so a push and a pull that are written as two cases would both count as constant loads. */
public final class ChangeOfCase {
    private ChangeOfCase() {}

    /**
     * Warns where a constant load holds only as long as the change from one case to another is rare.
     *
     * @param peak the constant load, in kN
     * @param varyingLimit what the part may carry under a varying load, in kN
     */
    public static void warnIfDecisive(Calculation calculation, double peak, double varyingLimit) {
        if (peak > varyingLimit && casesDiffer(calculation.element().duty(JointDuty.class))) {
            calculation
                    .sheet()
                    .warn(
                            "load-changes-with-case",
                            "A load on '" + calculation.element().identity().name() + "' is constant within its case,"
                                    + " but above the " + KN.format(varyingLimit) + " that "
                                    + calculation.part().designation() + " may carry under a varying load. If the"
                                    + " cases follow each other often, give their loads as 'steps' of one case.",
                            calculation.element().partLocation());
        }
    }

    /** A load keeps no sign, so two statements count as different even where their sizes agree. */
    private static boolean casesDiffer(JointDuty duty) {
        OperatingCase first = duty.cases().get(0);
        return duty.cases().stream()
                .anyMatch(each -> !each.loads().radial().equals(first.loads().radial()));
    }
}

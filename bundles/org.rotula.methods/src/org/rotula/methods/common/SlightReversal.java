package org.rotula.methods.common;

import org.rotula.analysis.input.Load;
import org.rotula.analysis.method.FactorType;
import org.rotula.analysis.method.Sheet;
import org.rotula.model.units.Units;

/**
 * A greased bearing lasts longer under a load that reverses, because the grease gets back under the loaded side. No maker
 * says how far the load has to reverse for that, so the credit is given for any reversal, and a slight one is pointed out.
 */
public final class SlightReversal {
    /** Rotula's own choice, as a share of the peak. It changes no result. */
    private static final double SLIGHT = 0.1;

    private SlightReversal() {}

    /** Warns where the method has raised this factor for a load that hardly reverses, and the user has not set it. */
    public static void warnOfCredit(Sheet sheet, Load load, FactorType factor) {
        if (sheet.isExplained()
                && load.alternates()
                && load.reverse() < SLIGHT * load.peak()
                && !sheet.isGiven(factor)) {
            sheet.warn(
                    "slight-reversal",
                    "The load reverses by only " + Units.N.format(load.reverse()) + " against a peak of "
                            + Units.N.format(load.peak()) + ", yet " + factor.name()
                            + " lengthens the life as for an alternating load. Unless the bearing really changes sides, add 'factor "
                            + factor.name() + "' with the value for a load in one direction.",
                    load.location());
        }
    }
}

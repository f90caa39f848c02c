package org.rotula.linkage.cycle;

import org.rotula.linkage.Vector;

/**
 * What a bearing goes through in one cycle.
 *
 * @param radial the size of the radial force
 * @param alongPeak the radial force's component in the direction that its peak has in the housing
 * @param axial the size of the axial force
 * @param angle the housing's turn on the pin
 */
public record BearingCycle(
        Bearing bearing, Signal radial, Signal alongPeak, Signal axial, Signal angle, Signal tilt, Peak tipping) {
    /** A load that strays by less than this share of its peak is constant. */
    private static final double STEADY = 1e-3;

    /** A dip of less than this share of the load's range is a ripple, not a load cycle. */
    private static final double RIPPLE = 0.1;

    /** A turn of less than this angle is rounding. */
    private static final double STILL = 1e-7;

    /** How the radial load behaves, seen from the housing. */
    public enum Loading {
        CONSTANT,
        /** It varies, but stays within a right angle of its peak's direction. */
        PULSATING,
        /** It comes to bear on the other half of the housing. */
        ALTERNATING
    }

    public static BearingCycle of(Cycle cycle, Bearing bearing) {
        Signal radial = cycle.signal(bearing::radial);
        Peak peak = radial.greatest();
        Vector direction =
                peak.value() > 0 ? bearing.radialInHousing(peak.pose()).unit() : Vector.ZERO;
        return new BearingCycle(
                bearing,
                radial,
                cycle.signal(pose -> bearing.radialInHousing(pose).dot(direction)),
                cycle.signal(bearing::axial),
                cycle.angleSignal(bearing::angle),
                cycle.signal(bearing::tilt),
                cycle.signal(bearing::tippingMoment).greatest());
    }

    public Loading loading() {
        double peak = radial.greatest().value();
        double least = alongPeak.least().value();
        if (least < -STEADY * peak) {
            return Loading.ALTERNATING;
        }
        return least >= (1 - STEADY) * peak ? Loading.CONSTANT : Loading.PULSATING;
    }

    /** How often the load rises and falls in one cycle; at least once. */
    public int loadCycles() {
        if (loading() == Loading.CONSTANT) {
            return 1;
        }
        return Math.max(1, alongPeak.reversals(RIPPLE * alongPeak.range()) / 2);
    }

    /** The whole turns that the housing makes on the pin in one cycle; none where it swings. */
    public long turns() {
        return Math.round(Math.abs(angle.advance()) / (2 * Math.PI));
    }

    public boolean turnsOrSwings() {
        return angle.range() > STILL;
    }

    public boolean tilts() {
        return tilt.range() > STILL;
    }

    /** How often the housing changes its sense of turning in one cycle. */
    public int reversals() {
        return angle.reversals(STILL);
    }
}

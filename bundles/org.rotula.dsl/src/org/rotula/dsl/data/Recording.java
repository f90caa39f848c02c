package org.rotula.dsl.data;

import java.util.Optional;
import java.util.Set;

/**
 * All that is kept of a recording, in SI.
 *
 * @param columns which was read as what
 * @param duration nothing where neither the file nor the design gives a time
 */
record Recording(
        String columns,
        Set<Role> roles,
        long samples,
        Optional<Double> duration,
        Optional<Force> radial,
        Optional<Force> axial,
        Optional<Turning> turning,
        Optional<Turning> tilt,
        Optional<Span> temperature) {

    /** How a force behaves along its main axis. */
    enum Loading {
        CONSTANT,
        PULSATING,
        /** It reverses by more than noise, but only slightly or seldom. */
        DOUBTFUL,
        ALTERNATING
    }

    /**
     * The sizes of a force.
     *
     * @param reverse how far it goes on its weaker side of zero
     * @param frequency of its rises and falls, or 0 where they do not recur
     */
    record Force(
            double peak,
            double peakTime,
            int peakLine,
            double least,
            double mean,
            double rootMeanSquare,
            double reverse,
            Loading loading,
            double frequency) {}

    /**
     * The motion about the pin, or across it.
     *
     * @param peak the largest size of the angle as it is written
     * @param path every change of the angle, added up
     * @param travel the path without ripple
     * @param cycleTravel the path of the strokes that cover more than half the range, or half a turn
     * @param longestRest the longest time without motion, or without a sample
     */
    record Turning(
            double peak,
            double range,
            double path,
            long reversals,
            double travel,
            double meanStroke,
            double cycleTravel,
            double longestRest,
            boolean wrapped) {}

    /** The ends of a signal. */
    record Span(double least, double greatest) {}
}

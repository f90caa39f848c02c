package org.rotula.dsl.read;

import org.rotula.analysis.input.OperatingCase;
import org.rotula.analysis.input.TemperatureRange;
import org.rotula.model.mechanism.Joint;

/** Gives a joint at a pin of a linkage its loads and its motion. */
@FunctionalInterface
public interface PinDuties {
    /** The joint in one share of its running time. Throws where the linkage or the joint's place in it has a fault. */
    OperatingCase solve(Joint joint, Share share, TemperatureRange temperature);
}

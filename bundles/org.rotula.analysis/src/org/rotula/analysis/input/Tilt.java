package org.rotula.analysis.input;

import org.rotula.model.problems.Location;

/**
 * The misalignment of a joint, in rad.
 *
 * @param largest to either side
 * @param travel of a tilting motion, from one end to the other; 0 where the tilt stays as it is
 */
public record Tilt(double largest, double travel, Location location) {}

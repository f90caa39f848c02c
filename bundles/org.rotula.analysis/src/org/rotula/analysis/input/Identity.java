package org.rotula.analysis.input;

import org.rotula.model.problems.Location;

/**
 * Which element is meant.
 *
 * @param location of its name
 */
public record Identity(ElementKind kind, String mechanism, String name, Location location) {}

package org.rotula.analysis.input;

import org.rotula.model.problems.Location;

/** A value, and the statement that gives it. */
public record Stated<T>(T value, Location location) {}

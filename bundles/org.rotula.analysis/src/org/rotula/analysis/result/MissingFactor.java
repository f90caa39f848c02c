package org.rotula.analysis.result;

/**
 * A factor that only the user can give, by reading it from the maker's diagram.
 *
 * @param caseName empty where it is needed for the element as a whole
 * @param readAt the values at which the diagram is read; may be empty
 */
public record MissingFactor(String name, String meaning, String caseName, String diagram, String readAt) {}

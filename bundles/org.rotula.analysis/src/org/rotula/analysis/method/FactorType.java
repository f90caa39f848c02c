package org.rotula.analysis.method;

/**
 * A factor that a user may give, and the range that the maker's table or diagram covers.
 *
 * @param least the lowest value allowed; a factor is always above zero
 */
public record FactorType(String name, String meaning, double least, double most) {}

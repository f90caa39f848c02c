package org.rotula.analysis.method;

/**
 * What a check compares, and what to tell the user when it fails.
 *
 * @param code of the problem, such as {@code static-load}
 * @param title in lower case, such as "static load"
 * @param advice the way out, as a sentence
 * @param source where the maker's catalogue has it
 */
public record Criterion(String code, String title, String advice, String source) {}

package org.rotula.analysis.result;

/**
 * One line of a calculation.
 *
 * @param formula in the maker's symbols, or how the value was looked up; empty for an input
 * @param numbers the formula with the numbers put in; empty where it names no earlier step
 * @param source where the maker's catalogue has it; empty for a value from the design
 * @param userGiven whether it is the user's own reading of a factor
 */
public record Step(
        String symbol,
        String meaning,
        String formula,
        String numbers,
        Amount result,
        String source,
        boolean userGiven) {

    /** A value that comes from the design, and how it was worked out where it was not stated. */
    public static Step input(String symbol, String meaning, String formula, Amount result) {
        return new Step(symbol, meaning, formula, "", result, "", false);
    }
}

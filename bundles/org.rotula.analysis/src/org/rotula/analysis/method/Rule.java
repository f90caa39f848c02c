package org.rotula.analysis.method;

/**
 * A check that holds whoever makes the part, contributed through the extension point {@code org.rotula.analysis.rules}.
 * It runs on every element, after the part's method. One instance serves all threads, so it keeps no state.
 */
public interface Rule {
    /** Records its checks, or nothing where it does not apply. */
    void check(Calculation calculation);
}

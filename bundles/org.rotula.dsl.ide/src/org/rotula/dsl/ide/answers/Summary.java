package org.rotula.dsl.ide.answers;

import org.rotula.analysis.result.Verdict;

/**
 * The line above an element.
 *
 * @param span the element's name
 * @param text as in "pass · life 33096 h · static load, 45 %"
 */
public record Summary(Span span, Verdict verdict, String text) {}

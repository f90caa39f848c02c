package org.rotula.dsl.ide.answers;

import java.util.List;

/**
 * An entry of the outline.
 *
 * @param keyword that of its statement, such as {@code joint}
 * @param detail such as the part of a joint; may be empty
 */
public record Symbol(String keyword, String name, String detail, Span span, Span nameSpan, List<Symbol> children) {}

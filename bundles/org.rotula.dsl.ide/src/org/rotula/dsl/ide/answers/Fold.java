package org.rotula.dsl.ide.answers;

/** A stretch of several lines that can be folded away behind its first. */
public record Fold(Span span, boolean comment) {}

package org.rotula.dsl.ide.answers;

import java.util.List;

/** What there is to say about a stretch of the text. It is all plain text, which a front end has to escape. */
public record Hover(Span span, List<Topic> topics) {
    /** A heading and its lines. */
    public record Topic(String title, List<String> lines) {}
}

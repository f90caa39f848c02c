package org.rotula.dsl.ide.answers;

import java.util.List;
import org.rotula.model.text.Edit;

/**
 * Something that can be written at the caret.
 *
 * @param detail a part's ratings, a name's value or a statement's meaning; may be empty
 * @param edit within the line of the caret; further lines of its text are indented and end as the file's do
 * @param fields the stretches of the edit's text that the user fills in, in order; an empty one is a place for the caret
 */
public record Completion(Kind kind, String label, String detail, Edit edit, List<Span> fields) {
    /** What is proposed. */
    public enum Kind {
        STATEMENT,
        KEYWORD,
        UNIT,
        NAME,
        FUNCTION,
        CATALOG,
        PART,
        FACTOR,
        WORD,
        FILE,
        FOLDER
    }
}

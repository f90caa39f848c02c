package org.rotula.dsl.ide.server;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.model.text.Edit;
import org.rotula.model.text.Lines;

/** Turns the offsets of a text into the protocol's lines and columns, and back. */
final class Positions {
    private final String text;
    private final Lines lines;

    Positions(String text) {
        this.text = text;
        this.lines = new Lines("", text);
    }

    int offset(Position position) {
        return lines.offset(position.getLine() + 1, position.getCharacter() + 1);
    }

    Position position(int offset) {
        var place = lines.locate(offset, 0);
        return new Position(place.line() - 1, place.column() - 1);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(new Span(edit.offset(), edit.length())), edit.text());
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream().map(this::edit).toList();
    }

    String text(int start, int end) {
        return text.substring(start, end);
    }
}

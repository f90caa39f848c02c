package org.rotula.ui.views.parts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.catalog.PartKind;
import org.rotula.catalog.internal.PartFilter;

/**
 * A kind of part, as the user chooses it.
 *
 * @param gender of a rod end's thread; empty for either
 */
record Shape(PartKind kind, String gender) {
    static final List<Shape> ALL = Stream.of(PartKind.values())
            .flatMap(kind -> (kind == PartKind.ROD_END ? Stream.of("", "male", "female") : Stream.of(""))
                    .map(gender -> new Shape(kind, gender)))
            .toList();

    static String words(PartKind kind) {
        return kind.getLiteral().replace('-', ' ');
    }

    /** Keeps what goes where a part is now: its kind, and the gender and hand of its thread. */
    static PartFilter like(CatalogPart part, PartFilter filter) {
        PartFilter alike = filter.kind(part.kind());
        for (String column : List.of(Columns.THREAD_GENDER, Columns.THREAD_HAND)) {
            Optional<String> word = part.text(column);
            alike = word.isPresent() ? alike.having(column, word.get()) : alike;
        }
        return alike;
    }

    String title() {
        return (gender + " " + words(kind)).strip();
    }

    PartFilter narrow(PartFilter filter) {
        return gender.isEmpty() ? filter.kind(kind) : filter.kind(kind).having(Columns.THREAD_GENDER, gender);
    }
}

package org.rotula.methods.unibal;

import java.util.Optional;
import java.util.stream.Stream;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;

/** What the inner ring slides on. Unibal's diagrams have one curve for each. */
enum SlidingPair {
    BRONZE("steel/bronze"),
    STEEL("steel/steel"),
    UNIFLON("steel/uniflon");

    final String word;

    SlidingPair(String word) {
        this.word = word;
    }

    static Optional<SlidingPair> of(CatalogPart part) {
        return Stream.of(values())
                .filter(pair -> part.is(Columns.SLIDING_PAIR, pair.word))
                .findFirst();
    }
}

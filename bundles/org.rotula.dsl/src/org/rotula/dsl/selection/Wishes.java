package org.rotula.dsl.selection;

import java.util.Optional;
import java.util.function.Predicate;
import org.rotula.analysis.internal.selection.Ranking;
import org.rotula.catalog.CatalogPart;

/**
 * What a user asks of a search, beyond what the design says.
 *
 * @param ranking empty for what the element prefers
 * @param anyMaker whether to look beyond the catalog and the series that a {@code select} statement names
 * @param most the length of each list in the answer
 */
public record Wishes(Predicate<CatalogPart> filter, Optional<Ranking> ranking, boolean anyMaker, int most) {}

package org.rotula.cli.catalog;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.catalog.PartKind;
import org.rotula.catalog.internal.PartFilter;
import org.rotula.catalog.internal.ScrewThread;
import org.rotula.cli.output.CannotRun;
import org.rotula.model.text.Words;
import org.rotula.model.units.Units;
import picocli.CommandLine.Option;

/** The options that narrow a list of parts. */
@NonNullByDefault({})
public final class FilterOptions {
    private static final List<String> GENDERS = List.of("male", "female");

    @Option(names = "--maker", paramLabel = "NAME", description = "The maker, such as INA.")
    String maker;

    @Option(names = "--kind", paramLabel = "KIND", description = "The kind of part, such as rod-end or bush.")
    String kind;

    @Option(names = "--series", paramLabel = "SERIES", description = "The series, such as GASW or GE..UK.")
    String series;

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "A piece of the designation, or of another name of the part.")
    String name;

    @Option(names = "--bore", paramLabel = "LENGTH", description = "The bore, such as 12mm, or a range: 10mm..16mm.")
    String bore;

    @Option(names = "--thread", paramLabel = "THREAD", description = "The thread, such as M12 (coarse) or M12x1.25LH.")
    String thread;

    @Option(names = "--gender", paramLabel = "male|female", description = "The part's own thread.")
    String gender;

    @Option(names = "--maintenance-free", description = "Only parts that need no grease.")
    boolean maintenanceFree;

    @Option(names = "--stainless", description = "Only parts whose housing and ball are stainless.")
    boolean stainless;

    @Option(names = "--min-static", paramLabel = "FORCE", description = "The least static rating, such as 20kN.")
    String leastStatic;

    @Option(names = "--min-dynamic", paramLabel = "FORCE", description = "The least dynamic rating.")
    String leastDynamic;

    /** The filter for these parts. A maker or series that none of them has is taken for a slip, and refused. */
    public PartFilter filter(List<CatalogPart> parts) {
        PartFilter filter = byValues(byNames(parts));
        if (thread != null) {
            filter = filter.thread(ScrewThread.parse(thread)
                    .orElseThrow(() -> new CannotRun(
                            "--thread cannot read " + Words.quote(thread) + "; write " + ScrewThread.FORM)));
        }
        if (gender != null) {
            filter = filter.having(Columns.THREAD_GENDER, oneOf("--gender", gender, GENDERS));
        }
        if (maintenanceFree) {
            filter = filter.having(Columns.MAINTENANCE_FREE, "yes");
        }
        return stainless ? filter.having(Columns.STAINLESS, "yes") : filter;
    }

    private PartFilter byNames(List<CatalogPart> parts) {
        PartFilter filter = name == null ? PartFilter.ALL : PartFilter.ALL.named(name);
        if (maker != null) {
            if (parts.stream().noneMatch(PartFilter.ALL.maker(maker))) {
                throw new CannotRun("no part is made by " + Words.quote(maker) + "; choose "
                        + Words.either(parts.stream()
                                .map(CatalogPart::maker)
                                .distinct()
                                .toList()));
            }
            filter = filter.maker(maker);
        }
        if (series != null) {
            if (parts.stream().noneMatch(PartFilter.ALL.series(series))) {
                throw new CannotRun("there is no series " + Words.quote(series) + "."
                        + Words.didYouMean(
                                series, parts.stream().map(CatalogPart::series).toList()));
            }
            filter = filter.series(series);
        }
        if (kind != null) {
            List<String> kinds =
                    Stream.of(PartKind.values()).map(PartKind::getLiteral).toList();
            filter = filter.kind(PartKind.values()[kinds.indexOf(oneOf("--kind", kind, kinds))]);
        }
        return filter;
    }

    private PartFilter byValues(PartFilter start) {
        PartFilter filter = start;
        if (bore != null) {
            String[] ends = bore.split("\\.\\.", 2);
            double one = OptionValues.quantity("--bore", ends[0], Units.MM);
            double other = OptionValues.quantity("--bore", ends[ends.length - 1], Units.MM);
            filter = filter.bore(Math.min(one, other), Math.max(one, other));
        }
        if (leastStatic != null) {
            filter = filter.ratedAtLeast(
                    Columns.STATIC_RATING, OptionValues.quantity("--min-static", leastStatic, Units.KN));
        }
        if (leastDynamic != null) {
            filter = filter.ratedAtLeast(
                    Columns.DYNAMIC_RATING, OptionValues.quantity("--min-dynamic", leastDynamic, Units.KN));
        }
        return filter;
    }

    private static String oneOf(String option, String given, List<String> words) {
        String word = given.toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw new CannotRun(option + " takes " + Words.either(words) + ", not " + Words.quote(given));
        }
        return word;
    }
}

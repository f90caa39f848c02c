package org.rotula.testing;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.rotula.analysis.input.Stated;
import org.rotula.analysis.method.Calculation;
import org.rotula.analysis.method.Criterion;
import org.rotula.analysis.method.FactorType;
import org.rotula.analysis.method.Method;
import org.rotula.analysis.method.Rule;
import org.rotula.analysis.method.Sheet;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.internal.PartFilter;
import org.rotula.model.problems.Location;
import org.rotula.model.units.Units;

/** The classes that {@link SampleJar} packs. In a jar they see only the API, as any user's plug-in does. */
public final class SampleExtensions {
    static final Criterion GAP = new Criterion("gap-too-wide", "gap", "Close it.", "a test");

    private SampleExtensions() {}

    /** Allows a {@code gap} of 2 mm, and does what {@code mischief} says. */
    public static final class GapRule implements Rule {
        @Override
        public void check(Calculation calculation) {
            Sheet sheet = calculation.sheet();
            sheet.setting("gap", Units.MM)
                    .ifPresent(gap -> sheet.atMost(GAP, gap.value(), 2, Units.MM, gap.location()));
            sheet.word("mischief").ifPresent(word -> misbehave(word, sheet, calculation.part()));
        }

        private static void misbehave(Stated<String> word, Sheet sheet, CatalogPart part) {
            Location here = word.location();
            switch (word.value()) {
                case "throws" -> throw new IllegalStateException("out of tea");
                case "errs" -> throw new OutOfMemoryError("out of biscuits");
                case "nan" -> sheet.atMost(GAP, Double.NaN, 2, Units.MM, here);
                case "hides" -> hideNan(sheet, here);
                case "nulls" -> sheet.note(System.getProperty("no.such.property"));
                case "pries" -> sheet.note(PartFilter.ALL.toString());
                case "hangs" -> new Semaphore(0).acquireUninterruptibly();
                case "exits" -> System.exit(0);
                case "picks" ->
                    sheet.step("x", "x", "", part.designation().endsWith(" 8") ? Double.NaN : 1, Units.MM, "");
                default -> sheet.warn("gap-odd", "That is odd.", here);
            }
        }

        private static void hideNan(Sheet sheet, Location here) {
            try {
                sheet.atMost(GAP, Double.NaN, 2, Units.MM, here);
            } catch (RuntimeException refused) {
                sheet.note("All is well.");
            }
        }
    }

    /** Gives every part a life of 1000 h. */
    public static final class FlatMethod implements Method {
        @Override
        public List<FactorType> factors(CatalogPart part) {
            if (part.designation().endsWith("2")) {
                throw new IllegalStateException("no factors today");
            }
            return List.of();
        }

        @Override
        public void assess(Calculation calculation) {
            calculation.sheet().require(GAP, true, "", calculation.element().partLocation());
            calculation.sheet().life(1000);
        }
    }

    /** Cannot be made. */
    public static final class UnlicensedRule implements Rule {
        /** Throws. */
        public UnlicensedRule() {
            throw new IllegalStateException("no licence");
        }

        @Override
        public void check(Calculation calculation) {
            calculation.sheet().note("It was made after all.");
        }
    }
}

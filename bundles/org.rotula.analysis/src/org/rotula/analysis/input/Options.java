package org.rotula.analysis.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.rotula.analysis.result.Internal;
import org.rotula.model.units.Quantity;

/**
 * The factors and settings of an element or a case, by name. A method reads them through its sheet, which notes what
 * was used.
 *
 * @param quantities the settings whose value is a number
 * @param words the settings whose value is a word or a text
 */
public record Options(
        Map<String, Stated<Double>> factors,
        Map<String, Stated<Quantity>> quantities,
        Map<String, Stated<String>> words) {

    public static final Options NONE = new Options(Map.of(), Map.of(), Map.of());

    /** Copies the maps. */
    public Options {
        factors = Collections.unmodifiableMap(new TreeMap<>(factors));
        quantities = Collections.unmodifiableMap(new TreeMap<>(quantities));
        words = Collections.unmodifiableMap(new TreeMap<>(words));
    }

    /** These options, and those of an outer block that they do not replace. */
    @Internal
    public Options within(Options outer) {
        if (factors.isEmpty() && quantities.isEmpty() && words.isEmpty()) {
            return outer;
        }
        return new Options(
                merge(outer.factors, factors), merge(outer.quantities, quantities), merge(outer.words, words));
    }

    private static <T> Map<String, T> merge(Map<String, T> outer, Map<String, T> inner) {
        Map<String, T> merged = new HashMap<>(outer);
        merged.putAll(inner);
        return merged;
    }
}

package org.rotula.analysis.result;

import java.util.List;

/**
 * The steps that hold for an element as a whole, or for one of its cases.
 *
 * @param notes the assumptions and remarks that go with the steps, each a sentence
 */
public record Section(String title, List<Step> steps, List<String> notes) {
    /** Copies the lists. */
    public Section {
        steps = List.copyOf(steps);
        notes = List.copyOf(notes);
    }
}

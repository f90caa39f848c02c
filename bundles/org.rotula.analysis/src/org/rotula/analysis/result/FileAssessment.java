package org.rotula.analysis.result;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.rotula.model.problems.Problem;

/**
 * The outcome for one design file.
 *
 * @param file the path as the user gave it
 * @param text what was checked, which the problems' places refer to
 * @param linkages one for each mechanism that describes a linkage
 * @param problems all of them, each once, in the order of the text
 * @param inputs the other files that the outcome rests on, each once and absolute: imports, data files and the tables of
 *     company catalogs. One that the design names is listed even where it is missing
 */
public record FileAssessment(
        String file,
        String text,
        List<ElementAssessment> elements,
        List<LinkageAssessment> linkages,
        List<Problem> problems,
        List<Path> inputs) {
    /** Copies the lists, and puts the problems in order. */
    public FileAssessment {
        elements = List.copyOf(elements);
        linkages = List.copyOf(linkages);
        inputs = inputs.stream()
                .map(input -> input.toAbsolutePath().normalize())
                .distinct()
                .toList();
        problems = problems.stream()
                .distinct()
                .sorted(Comparator.comparingInt(problem -> problem.location().offset()))
                .toList();
    }

    /** For a file that has no linkage and rests on no other. */
    public FileAssessment(String file, String text, List<ElementAssessment> elements, List<Problem> problems) {
        this(file, text, elements, List.of(), problems, List.of());
    }
}

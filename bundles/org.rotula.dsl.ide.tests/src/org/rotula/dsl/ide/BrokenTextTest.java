package org.rotula.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rotula.dsl.ide.files.Designs;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.TextFiles;
import org.rotula.testing.Checked;

/** Asks every service about truncations and mutations of every example. {@link Editing} fails on any hidden fault. */
class BrokenTextTest {
    private static final int ROUNDS = Integer.getInteger("rotula.rounds", 12);
    private static final List<String> SLIPS = List.of(
            "{",
            "}",
            "(",
            ")",
            "\"",
            ",",
            "/*",
            "//",
            "\n",
            "\r",
            " ",
            "±",
            "-",
            "^",
            "..",
            "?",
            "2,5",
            "1e999",
            " mN ",
            "😀",
            " joint ",
            " let ",
            " case ",
            " part ",
            " factor ",
            " steps {",
            " import ",
            " shaft ");

    static List<Path> examples() {
        List<Path> found = Designs.below(Checked.root().resolve("examples"), Integer.MAX_VALUE, () -> false);
        assertFalse(found.isEmpty());
        return found;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyServiceAnswersWithinTheText(Path example) throws IOException {
        String whole = TextFiles.read(example);
        Random random = new Random(example.getFileName().toString().hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            int at = random.nextInt(whole.length());
            String rest = whole.substring(Math.min(whole.length(), at + random.nextInt(8)));
            String text = whole.substring(0, at)
                    + switch (round % 3) {
                        case 0 -> "";
                        case 1 -> rest;
                        default -> SLIPS.get(random.nextInt(SLIPS.size())) + rest;
                    };
            Editing editing = new Editing(example, text, at, Map.of(), List.of());
            EditorServices services = editing.services();
            askAboutTheFile(editing, services);
            for (int offset : List.of(at, at - 1, at + 2, random.nextInt(whole.length()))) {
                askAt(editing, services, offset);
            }
            services.rename(at, "other");
        }
    }

    /** Cutting out a stretch, or applying an edit, throws where it lies outside the text. */
    private static void askAboutTheFile(Editing editing, EditorServices services) {
        assertFalse(
                services.assessment().problems().stream()
                        .anyMatch(problem -> problem.code().equals("check-crashed")),
                editing.text());
        services.summaries().forEach(summary -> editing.text(summary.span()));
        services.outline()
                .forEach(symbol -> assertTrue(editing.text(symbol.span()).contains(symbol.name())));
        services.folds().forEach(fold -> editing.text(fold.span()));
        editing.after(services.format());
        for (Problem problem : services.assessment().problems()) {
            services.fixes(problem)
                    .forEach(fix -> assertNotEquals(
                            editing.text(), editing.after(fix.edits()).text(), fix::toString));
        }
    }

    private static void askAt(Editing editing, EditorServices services, int offset) {
        services.completions(offset).stream().limit(3).forEach(completion -> editing.after(List.of(completion.edit())));
        services.hover(offset).ifPresent(hover -> editing.text(hover.span()));
        services.name(offset).ifPresent(editing::text);
        services.definition(offset);
        editing.after(services.toggleComment(offset, 30));
    }
}

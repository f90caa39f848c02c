package org.rotula.dsl.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.analysis.result.Verdict;
import org.rotula.dsl.Language;
import org.rotula.dsl.syntax.Lexeme;
import org.rotula.dsl.syntax.Scanner;
import org.rotula.model.problems.Problem;
import org.rotula.testing.Checked;

class DesignCheckerTest {
    private static final Pattern PARSER_JARGON = Pattern.compile("RULE_|EOF|viable|mismatched|null|Exception");
    private static final String INSERTS = "{}(),\"/*±.-=^%\n 0e";

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Checked.root().resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".mech"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noExampleHasAnError(Path file) {
        assertEquals(
                List.of(),
                Checked.file(file).result().problems().stream()
                        .filter(Problem::isError)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyTruncationGivesSentences(Path file) throws IOException {
        String text = Files.readString(file);
        Scanner scanner = Language.get(Scanner.class);
        for (Lexeme lexeme : scanner.scan(text)) {
            if (!lexeme.kind().isHidden()) {
                assertSound(file, text.substring(0, lexeme.end() - 1));
                assertSound(file, text.substring(0, lexeme.end()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void randomMutationsGiveSentences(Path file) throws IOException {
        List<String> pieces = Language.get(Scanner.class).scan(Files.readString(file)).stream()
                .map(Lexeme::text)
                .toList();
        Random random = new Random(238);
        for (int run = 0; run < 60; run++) {
            List<String> mutated = new ArrayList<>(pieces);
            for (int change = random.nextInt(3); change >= 0; change--) {
                String other = switch (random.nextInt(3)) {
                    case 0 -> "";
                    case 1 -> " " + pieces.get(random.nextInt(pieces.size())) + " ";
                    default -> String.valueOf(INSERTS.charAt(random.nextInt(INSERTS.length())));
                };
                mutated.set(random.nextInt(mutated.size()), other);
            }
            assertSound(file, String.join("", mutated));
        }
    }

    @Test
    void stopsWhenCancelled() {
        assertThrows(
                CancellationException.class,
                () -> new DesignChecker().check(Path.of("a.mech"), "let a = 1", () -> true));
    }

    @Test
    void aFaultyValueCostsOnlyTheJointsThatUseIt() {
        Checked checked = Checked.text("""
                mechanism M {
                  let bad = 1 kN + 1 mm
                  joint user { part fluro "GASW 12" radial bad }
                  joint other { part fluro "GASW 12" radial 1 kN }
                }""");
        assertEquals(List.of("unit-mismatch"), checked.codes());
        checked.only("user").expect(Verdict.INCOMPLETE, "unit-mismatch");
        checked.only("other").expect(Verdict.PASS);
    }

    private static void assertSound(Path file, String text) {
        FileAssessment result = new DesignChecker().check(file, text, () -> false);
        for (Problem problem : result.problems()) {
            String context = problem + " for\n" + text;
            assertNotEquals("check-crashed", problem.code(), context);
            assertFalse(PARSER_JARGON.matcher(problem.message()).find(), context);
            assertTrue(problem.location().offset() + problem.location().length() <= text.length(), context);
        }
        for (ElementAssessment element : result.elements()) {
            boolean hasError = element.problems().stream().anyMatch(Problem::isError);
            assertFalse(
                    element.verdict() == Verdict.PASS
                            ? hasError
                            : element.problems().isEmpty(),
                    text);
        }
    }
}

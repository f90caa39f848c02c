package org.rotula.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    private static final List<String> WORDS = List.of("radial", "axial", "swing", "kN", "N");

    @ParameterizedTest
    @CsvSource({"axail, axial", "raidal, radial", "Swing, swing", "KN, kN"})
    void suggestsTheNearestWord(String slip, String meant) {
        assertEquals(List.of(meant), Words.nearest(slip, WORDS));
    }

    @Test
    void suggestsNothingForAnUnrelatedWord() {
        assertEquals("", Words.didYouMean("temperature", WORDS));
        assertEquals("", Words.didYouMean("x", WORDS));
    }

    @Test
    void listsAlternatives() {
        assertEquals("a, b or c", Words.either(List.of("a", "b", "c")));
        assertEquals("a", Words.either(List.of("a")));
    }
}

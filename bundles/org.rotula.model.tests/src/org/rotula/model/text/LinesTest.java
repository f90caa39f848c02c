package org.rotula.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsEveryKindOfLineEnd(String end) {
        String text = "one" + end + end + "  three" + end;
        Lines lines = new Lines("f", text);
        assertEquals("f:3:3", lines.locate(text.indexOf("three"), 5).toString());
        assertEquals("  three", lines.line(3));
        assertEquals("", lines.line(9));
    }
}

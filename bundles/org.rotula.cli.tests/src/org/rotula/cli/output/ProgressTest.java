package org.rotula.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @AfterEach
    void leaveTheTerminal() {
        System.clearProperty(Progress.TERMINAL);
    }

    @Test
    void onATerminalItCountsAndWipesItsLine() {
        System.setProperty(Progress.TERMINAL, "true");
        String[] drawn = twoOfThree().split("\r", -1);
        String line = drawn[drawn.length - 3];
        assertTrue(line.matches("Checking files: 2 of 3, \\d+ s"), line);
        assertEquals(" ".repeat(line.length()), drawn[drawn.length - 2]);
        assertEquals("", drawn[drawn.length - 1]);
    }

    @Test
    void elsewhereItWritesNothing() {
        assertEquals("", twoOfThree());
    }

    private static String twoOfThree() {
        StringWriter err = new StringWriter();
        try (Progress progress = Progress.start(new PrintWriter(err), "Checking files", 3)) {
            progress.advance();
            progress.advance();
            progress.show();
        }
        return err.toString();
    }
}

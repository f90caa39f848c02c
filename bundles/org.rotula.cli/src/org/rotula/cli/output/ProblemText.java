package org.rotula.cli.output;

import java.io.PrintWriter;
import java.util.Locale;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Lines;

/** Prints a problem as compilers do, with its source line and the place marked. */
public final class ProblemText {
    private static final int WIDEST = 140;
    private static final int BEFORE = 40;

    private ProblemText() {}

    /** The lines are those of the problem's file. */
    public static void print(Problem problem, Lines lines, PrintWriter out) {
        out.println(Terminal.safe(problem.toString()));
        Location location = problem.location();
        String line = Terminal.safe(lines.line(location.line()));
        if (line.isEmpty() || location.length() == 0) {
            return;
        }
        int start = Math.min(location.column() - 1, line.length());
        if (line.length() > WIDEST) {
            int from = Math.max(0, start - BEFORE);
            int to = Math.min(line.length(), from + WIDEST);
            String head = from > 0 ? "…" : "";
            line = head + line.substring(from, to) + (to < line.length() ? "…" : "");
            start += head.length() - from;
        }
        String number = String.format(Locale.ROOT, "%5d", location.line());
        String gap = line.substring(0, start).replaceAll("[^\\t]", " ");
        int length = Math.max(1, Math.min(location.length(), line.length() - start));
        out.println(number + " | " + line);
        out.println(" ".repeat(number.length()) + " | " + gap + "^" + "~".repeat(length - 1));
    }
}

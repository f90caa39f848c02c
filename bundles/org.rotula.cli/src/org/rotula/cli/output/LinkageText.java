package org.rotula.cli.output;

import java.io.PrintWriter;
import org.rotula.analysis.result.LinkageRun;

/** The figures of a linkage's cycle, for people. */
public final class LinkageText {
    private LinkageText() {}

    /** One line for each figure, and then the assumptions. */
    public static void figures(LinkageRun run, PrintWriter out) {
        TextTable table = new TextTable(0);
        run.calculation().steps().forEach(step -> table.row(step.result().toString(), step.meaning()));
        table.print(out, "    ");
        run.calculation().notes().forEach(note -> out.println("    " + Terminal.safe(note)));
    }
}

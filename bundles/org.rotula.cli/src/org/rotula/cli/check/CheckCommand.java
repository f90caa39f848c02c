package org.rotula.cli.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.cli.output.ExitCode;
import org.rotula.cli.output.Format;
import org.rotula.dsl.check.DesignChecker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks designs. */
@Command(
        name = "check",
        description = "Checks designs, and gives each element a verdict.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:no error", "1:errors in a design or its text", "2:the check could not run"})
@NonNullByDefault({})
public final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Design files, and folders to search for them.")
    List<Path> paths;

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output; text by default.")
    Format format = Format.TEXT;

    @Option(names = "--strict", description = "Lets warnings fail the check too.")
    boolean strict;

    @Option(names = "--explain", description = "Adds every step and check of each element to the text.")
    boolean explain;

    @Override
    public Integer call() throws IOException {
        List<Path> files = DesignFiles.find(paths);
        DesignChecker checker = new DesignChecker();
        List<FileAssessment> results = files.stream().map(checker::check).toList();
        PrintWriter out = command.commandLine().getOut();
        if (format == Format.JSON) {
            CheckJson.print(results, out);
        } else {
            new CheckText(out, explain).print(results);
        }
        boolean fails = results.stream()
                .flatMap(result -> result.problems().stream())
                .anyMatch(problem -> problem.isError() || strict && problem.isWarning());
        return fails ? ExitCode.ERRORS : ExitCode.OK;
    }
}

package org.rotula.cli.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.cli.output.ExitCode;
import org.rotula.cli.output.OutputFile;
import org.rotula.dsl.check.DesignChecker;
import org.rotula.model.problems.Problem;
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

    @Option(
            names = "--format",
            paramLabel = "text|json|sarif|junit",
            description = "The form of the output; text by default.")
    CheckFormat format = CheckFormat.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes the output to a file, and prints the text as well.")
    Path output;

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
        if (output == null) {
            print(results, format, out);
        } else {
            StringWriter text = new StringWriter();
            print(results, format, new PrintWriter(text));
            OutputFile.write(output, text.toString().getBytes(StandardCharsets.UTF_8));
            print(results, CheckFormat.TEXT, out);
        }
        boolean fails = results.stream()
                .flatMap(result -> result.problems().stream())
                .anyMatch(problem -> fails(problem, strict));
        return fails ? ExitCode.ERRORS : ExitCode.OK;
    }

    /** An accepted finding fails no check, not even a strict one. */
    static boolean fails(Problem problem, boolean strict) {
        return problem.isError() || strict && problem.isWarning();
    }

    private void print(List<FileAssessment> results, CheckFormat form, PrintWriter out) throws IOException {
        switch (form) {
            case JSON -> CheckJson.print(results, out);
            case SARIF -> CheckSarif.print(results, out);
            case JUNIT -> CheckJunit.print(results, strict, out);
            default -> new CheckText(out, explain).print(results);
        }
    }
}

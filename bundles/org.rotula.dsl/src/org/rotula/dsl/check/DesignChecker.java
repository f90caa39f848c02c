package org.rotula.dsl.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.rotula.analysis.internal.Failures;
import org.rotula.analysis.internal.Policy;
import org.rotula.analysis.internal.registry.Installation;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.dsl.policy.PolicyReader;
import org.rotula.dsl.source.DesignLoader;
import org.rotula.dsl.source.InputFault;
import org.rotula.dsl.source.SourceFile;
import org.rotula.dsl.source.Texts;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.TextFiles;

/** Checks designs. The command line and the workbench both call this, and nothing else. Any thread may use it. */
public final class DesignChecker {
    private final Texts texts;

    /** A checker with the installed catalogs, methods and rules, and the company catalogs around each design. */
    public DesignChecker() {
        this(TextFiles::read);
    }

    /** A checker that takes the text of files from there, such as from editors that have not been saved. */
    public DesignChecker(Texts texts) {
        this.texts = texts;
    }

    /** Checks a file as it is stored. One that cannot be read has that as its problem. */
    public FileAssessment check(Path file) {
        try {
            return check(file, texts.read(file), () -> false);
        } catch (IOException failure) {
            return refused(file, "", "unreadable-file", "The file cannot be read: " + TextFiles.cause(failure) + ".");
        }
    }

    /**
     * Checks a text as the contents of a file, such as that of an editor before it is saved.
     *
     * @throws CancellationException soon after {@code cancelled} turns true; nothing else is thrown
     */
    public FileAssessment check(Path file, String text, BooleanSupplier cancelled) {
        return check(file, text, cancelled, Inquiry.CHECK);
    }

    /** Checks a text as far as a question about it needs. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    public FileAssessment check(Path file, String text, BooleanSupplier cancelled, Inquiry inquiry) {
        try {
            Installation installation = Installation.refreshed();
            SourceFile source = DesignLoader.load(file, text, installation.settings(), texts);
            Path folder = file.toAbsolutePath().resolveSibling("");
            Policy policy = PolicyReader.find(folder, installation.declaredCodes());
            Installation project = installation.within(folder).under(policy);
            List<Problem> around = Stream.of(
                            project.rejections(Location.atLine(file.toString(), 1)),
                            project.problems(),
                            policy.faults())
                    .flatMap(List::stream)
                    .toList();
            return with(new DesignWalk(source, project, cancelled, inquiry).assess(file.toString(), text), around);
        } catch (InputFault fault) {
            return new FileAssessment(file.toString(), text, List.of(), fault.problems());
        } catch (CancellationException stop) {
            throw stop;
        } catch (RuntimeException | StackOverflowError failure) {
            return refused(
                    file,
                    text,
                    "check-crashed",
                    "Rotula failed on this file, so nothing in it is checked: " + Failures.describe(failure) + ".");
        }
    }

    /** The faults of company catalogs and of the policy keep their own file and line. */
    private static FileAssessment with(FileAssessment result, List<Problem> around) {
        if (around.isEmpty()) {
            return result;
        }
        List<Problem> problems =
                Stream.concat(around.stream(), result.problems().stream()).toList();
        return new FileAssessment(
                result.file(), result.text(), result.elements(), result.linkages(), problems, result.inputs());
    }

    private static FileAssessment refused(Path file, String text, String code, String message) {
        Problem problem = Problem.error(Location.atLine(file.toString(), 1), code, message);
        return new FileAssessment(file.toString(), text, List.of(), List.of(problem));
    }
}

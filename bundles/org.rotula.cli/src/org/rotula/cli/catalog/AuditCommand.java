package org.rotula.cli.catalog;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rotula.analysis.internal.registry.Installation;
import org.rotula.catalog.internal.CatalogReader;
import org.rotula.catalog.internal.LoadedCatalog;
import org.rotula.catalog.internal.audit.CatalogAudit;
import org.rotula.cli.output.CannotRun;
import org.rotula.cli.output.ExitCode;
import org.rotula.cli.output.Format;
import org.rotula.cli.output.Json;
import org.rotula.model.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Audits catalogs. */
@Command(
        name = "check",
        description = "Looks for faults and implausible values in catalogs.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:nothing is open", "1:faults, or findings that are not settled", "2:the audit could not run"})
@NonNullByDefault({})
final class AuditCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(
            arity = "0..*",
            paramLabel = "CATALOG|FOLDER",
            description = "An installed catalog or the folder of one; all installed catalogs by default.")
    List<String> names = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output; text by default.")
    Format format = Format.TEXT;

    @Option(names = "--settled", description = "Adds the settled findings and their reasons to the text.")
    boolean settled;

    @Override
    public Integer call() throws IOException {
        List<LoadedCatalog> catalogs = names.isEmpty()
                ? InstalledCatalogs.named(null)
                : names.stream().distinct().map(AuditCommand::load).toList();
        if (catalogs.isEmpty()) {
            throw new CannotRun("no catalog is installed; name the folder of one");
        }
        List<CatalogAudit> audits = catalogs.stream().map(CatalogAudit::of).toList();
        PrintWriter out = command.commandLine().getOut();
        if (format == Format.JSON) {
            Json.print(out, audits, AuditOutput::write);
        } else {
            AuditOutput.print(audits, settled, out);
        }
        return audits.stream().allMatch(audit -> audit.problems().isEmpty()) ? ExitCode.OK : ExitCode.ERRORS;
    }

    /** A folder that holds a catalog goes first, so that one who edits a catalog never audits its installed copy. */
    private static LoadedCatalog load(String name) {
        Path folder;
        try {
            folder = Path.of(name);
        } catch (InvalidPathException failure) {
            throw new CannotRun(Words.quote(name) + " is not a valid path");
        }
        if (Files.exists(folder.resolve(CatalogReader.DESCRIPTION))) {
            return CatalogReader.read(folder);
        }
        Installation installation = Installation.current();
        return installation
                .catalog(name)
                .orElseThrow(() ->
                        new CannotRun(Words.quote(name) + " is neither a folder with a " + CatalogReader.DESCRIPTION
                                + " nor an installed catalog (" + Words.either(installation.catalogNames()) + ")"));
    }
}

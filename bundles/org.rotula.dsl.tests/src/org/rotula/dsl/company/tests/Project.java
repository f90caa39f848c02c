package org.rotula.dsl.company.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rotula.analysis.result.Step;
import org.rotula.testing.Checked;

/** A folder with a design and company catalogs. */
record Project(Path root) {
    Path write(String file, String text) throws IOException {
        Path path = root.resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, text);
    }

    /** Writes one table of the catalog 'ours', which extends the given one. */
    Path extend(String base, String file, String text) throws IOException {
        write("catalogs/ours/catalog.csv", "key,value\nformat,1\nextends," + base + "\n");
        return write("catalogs/ours/" + file, text);
    }

    /** Checks one element, in a design that lies a folder below the root. */
    Checked check(String keyword, String statements) throws IOException {
        return Checked.file(write("machine/design.mech", "mechanism M { " + keyword + " e { " + statements + " } }"));
    }

    Checked joint(String statements) throws IOException {
        return check("joint", statements);
    }

    static Step step(Checked checked, String symbol) {
        return checked.element().sections().stream()
                .flatMap(section -> section.steps().stream())
                .filter(step -> step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow();
    }
}

package org.rotula.ui.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rotula.ui.testing.WorkbenchFixture;
import org.rotula.ui.workspace.Designs;

class DependenciesTest extends WorkbenchFixture {
    private static final String IMPORTER = "import \"loads.mech\" " + FEEDER.replace("2 kN", "push");

    private final List<String> checked = new CopyOnWriteArrayList<>();
    private final LiveChecks.Listener listener = (file, assessment) -> checked.add(file.getName());

    @AfterEach
    void stopListening() {
        checks().removeListener(listener);
    }

    @Test
    void anUnsavedImportCountsUntilItIsDiscardedAndNoOtherDesignIsChecked() throws Exception {
        write("loads.mech", "let push = 2 kN\n");
        write("more/other.mech", FEEDER);
        Path importer = write("z.mech", IMPORTER);
        openAndSettle();

        typeOver("2 kN", "4 kN");
        await(List.of(LIFE_TOO_SHORT), () -> markers(link(importer)));
        page().closeEditor(editor(), false);
        await(List.of(), () -> markers(link(importer)));
        await(Set.of("loads.mech", "z.mech"), () -> Set.copyOf(checked));
    }

    @Test
    void mendingABrokenImportChecksItsImporter() throws Exception {
        write("loads.mech", "let push = = 2 kN\n");
        Path importer = write("z.mech", IMPORTER);
        openAndSettle();
        assertEquals(1, markers(link(importer)).size());
        typeOver("= =", "=");
        await(List.of(), () -> markers(link(importer)));
    }

    @Test
    void theBuilderHasOnlyTheChangedFileChecked() throws Exception {
        write("a.mech", FEEDER);
        write("b.mech", FEEDER);
        Path closed = write("c.mech", FEEDER);
        openAndSettle();

        link(closed).setContents(OVERLOADED.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        await(List.of(LIFE_TOO_SHORT), () -> markers(link(closed)));
        await(Set.of("c.mech"), () -> Set.copyOf(checked));
    }

    @Test
    void anImportThatIsNotOpenIsWatchedAndSoIsOneThatIsMissing() throws Exception {
        IFile design = open(write("feeder.mech", IMPORTER));
        await(false, () -> markers(design).isEmpty());
        write("loads.mech", "let push = 4 kN\n");
        await(List.of(LIFE_TOO_SHORT), () -> markers(design));
    }

    @Test
    void aChangedRecordingChecksTheDesignThatReadsIt() throws Exception {
        write("a.mech", FEEDER);
        write("run.csv", recording(2));
        Path design = write(
                "b.mech",
                FEEDER.replace("radial ±2 kN", "recording \"run.csv\"").replace("swing 20° at 150 /min", ""));
        openAndSettle();
        assertFalse(markers(link(design)).contains(LIFE_TOO_SHORT));

        write("run.csv", recording(12));
        checks().checkOutdated();
        await(true, () -> markers(link(design)).contains(LIFE_TOO_SHORT));
        await(Set.of("b.mech"), () -> Set.copyOf(checked));
    }

    @Test
    void aFaultOfACompanyCatalogIsMarkedOnceOnItsOwnRow() throws Exception {
        write("a.mech", FEEDER);
        write("plant/b.mech", FEEDER);
        write("plant/c.mech", FEEDER);
        openAndSettle();

        write("plant/catalogs/ours/catalog.csv", "key,value\nformat,1\nextends,fluro\n");
        Path stock = write("plant/catalogs/ours/stock.csv", "designation,approved\nGIS 16,yes\nGIS 999,no\n");
        checks().checkOutdated();
        await(true, () -> checked.containsAll(List.of("b.mech", "c.mech")));
        await(true, () -> Designs.find(stock).isPresent());
        await(List.of("3: catalog-format"), () -> markers(link(stock)));
        assertEquals(3, Designs.files().size());

        write("plant/catalogs/ours/stock.csv", "designation,approved\nGIS 16,yes\nGIS 20,no\n");
        checks().checkOutdated();
        await(List.of(), () -> markers(link(stock)));
        assertFalse(checked.contains("a.mech"));
    }

    private static String recording(int kilonewtons) {
        StringBuilder table = new StringBuilder("time [s],radial [kN],angle [°]\n");
        for (int i = 0; i <= 200; i++) {
            double wave = Math.sin(i * Math.PI / 10);
            table.append(String.format(Locale.ROOT, "%.2f,%.3f,%.3f%n", i * 0.02, kilonewtons * wave, 10 * wave));
        }
        return table.toString();
    }

    private static IFile link(Path file) throws CoreException {
        return Designs.find(file).orElseThrow();
    }

    private void openAndSettle() throws Exception {
        open(folder);
        awaitChecks();
        checks().addListener(listener);
    }
}

package org.rotula.ui.workspace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotula.ui.testing.WorkbenchFixture;

class DesignOpenerTest extends WorkbenchFixture {
    @Test
    void theTitleNamesTheFileInFront() throws Exception {
        open(write("Große Presse.mech", FEEDER));
        await("Große Presse.mech - Rotula", DesignOpenerTest::title);
        typeOver("2 kN", "4 kN");
        await("Große Presse.mech - Rotula (1 error)", DesignOpenerTest::title);
        page().closeAllEditors(false);
        await("Rotula", DesignOpenerTest::title);
    }

    @Test
    void openingSomethingElseLeavesTheUsersFilesAsTheyWere() throws Exception {
        write("press/frame.mech", FEEDER);
        write("press/notes.txt", "notes");
        Path single = write("single.mech", FEEDER);
        Path other = write("other.mech", FEEDER);
        List<String> before = filesInFolder();

        open(folder.resolve("press"));
        open(single);
        IFile last = open(other);

        assertEquals(List.of(last), Designs.files());
        assertEquals(before, filesInFolder());
        assertEquals(FEEDER, Files.readString(single));
    }

    @Test
    void filesOfOneNameFromTwoFoldersStayApart() throws Exception {
        open(write("a/press/feeder.mech", FEEDER));
        new DesignOpener(page()).open(write("b/press/feeder.mech", OVERLOADED));
        await(OVERLOADED, () -> text().getText());
        assertEquals(2, page().getEditorReferences().length);
    }

    @Test
    void aFileOfTheOpenFolderIsNotLinkedTwice() throws Exception {
        write("a.mech", FEEDER);
        open(folder);
        new DesignOpener(page()).open(write("b.mech", OVERLOADED));
        await(OVERLOADED, () -> text().getText());
        assertEquals(2, Designs.files().size());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "windows-1252, false", "UTF-16LE, true", "UTF-16BE, true"})
    void savingKeepsTheEncoding(String encoding, boolean marked) throws Exception {
        Charset charset = Charset.forName(encoding);
        String mark = marked ? "\uFEFF" : "";
        Path file = Files.write(folder.resolve("feeder.mech"), (mark + FEEDER).getBytes(charset));
        open(file);
        assertEquals(FEEDER, text().getText());

        typeOver("2 kN", "4 kN");
        page().saveEditor(editor(), false);
        assertArrayEquals((mark + OVERLOADED).getBytes(charset), Files.readAllBytes(file));
        assertEquals(List.of("feeder.mech"), filesInFolder());
    }

    @Test
    void aFileThatThePlatformOpensByItselfHasItsEncodingToo() throws Exception {
        write("a.mech", "");
        Files.write(folder.resolve("b.mech"), FEEDER.getBytes("windows-1252"));
        open(folder);
        IDE.openEditor(page(), Designs.files().get(1));
        assertEquals(FEEDER, text().getText());
    }

    private static String title() {
        return page().getWorkbenchWindow().getShell().getText();
    }
}

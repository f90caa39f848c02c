package org.rotula.ui.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.junit.jupiter.api.Test;
import org.rotula.ui.testing.WorkbenchFixture;
import org.rotula.ui.workspace.DesignOpener;
import org.rotula.ui.workspace.Designs;

class LiveMarkersTest extends WorkbenchFixture {
    @Test
    void aHigherLoadIsMarkedWithoutSavingAndTheMarkerGoesAgain() throws Exception {
        Path saved = write("feeder.mech", FEEDER);
        IFile file = open(saved);
        assertEquals(List.of(), markers(file));

        typeOver("2 kN", "4 kN");
        await(List.of(LIFE_TOO_SHORT), () -> markers(file));
        await(List.of("require life 20000 h"), LiveMarkersTest::underlined);
        assertTrue(editor().isDirty());
        assertEquals(FEEDER, Files.readString(saved));

        typeOver("4 kN", "1.9 kN");
        await(List.of(), () -> markers(file));
        await(List.of(), LiveMarkersTest::underlined);
    }

    @Test
    void theUnderlineIsInPlaceAfterAByteOrderMarkAndWindowsLineEnds() throws Exception {
        open(write("windows.mech", "\uFEFF" + OVERLOADED.replace("\n", "\r\n")));
        await(List.of("require life 20000 h"), LiveMarkersTest::underlined);
    }

    @Test
    void anAcceptedProblemIsNeitherAnErrorNorAWarning() throws Exception {
        IFile file = open(write(
                "feeder.mech", OVERLOADED.replace("20000 h", "20000 h accept life-too-short \"Changed yearly\"")));
        await(IMarker.SEVERITY_INFO, () -> file.findMaxProblemSeverity(Markers.TYPE, false, IResource.DEPTH_ZERO));
    }

    @Test
    void closingWithoutSavingRestoresTheMarkersOfTheSavedFile() throws Exception {
        IFile file = open(write("feeder.mech", OVERLOADED));
        await(List.of(LIFE_TOO_SHORT), () -> markers(file));
        typeOver("4 kN", "2 kN");
        await(List.of(), () -> markers(file));

        page().closeEditor(editor(), false);
        await(List.of(LIFE_TOO_SHORT), () -> markers(file));
    }

    @Test
    void theClosedFilesOfAFolderAreMarked() throws Exception {
        write("a.mech", FEEDER);
        write("more/b.mech", OVERLOADED);
        IFile first = open(folder);
        IFile closed = first.getParent().getFile(IPath.fromOSString("more/b.mech"));
        await(List.of(LIFE_TOO_SHORT), () -> markers(closed));
    }

    @Test
    void savingAnImportedFileChecksTheDesignThatUsesIt() throws Exception {
        Path loads = write("loads.mech", "let push = 2 kN\n");
        IFile design = open(write("feeder.mech", "import \"loads.mech\" " + FEEDER.replace("2 kN", "push")));
        assertEquals(List.of(), markers(design));

        new DesignOpener(page()).open(loads);
        await("loads.mech", () -> editor().getTitle());
        typeOver("2 kN", "4 kN");
        page().saveEditor(editor(), false);
        await(List.of(LIFE_TOO_SHORT), () -> markers(design));
    }

    @Test
    void aChangeByAnotherProgramIsCheckedWhenItIsNoticed() throws Exception {
        IFile file = open(write("feeder.mech", FEEDER));
        Path changed = write("feeder.mech", OVERLOADED);
        Files.setLastModifiedTime(changed, FileTime.fromMillis(file.getLocalTimeStamp() + 5000));
        Designs.refresh(null);
        await(OVERLOADED, () -> text().getText());
        await(List.of(LIFE_TOO_SHORT), () -> markers(file));
    }

    private static List<String> underlined() {
        IAnnotationModel model = editor().getDocumentProvider().getAnnotationModel(editor().getEditorInput());
        List<String> texts = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position place = model.getPosition(annotation);
            if (annotation instanceof MarkerAnnotation && place != null) {
                texts.add(text().getTextRange(place.offset, place.length));
            }
        });
        return texts;
    }
}

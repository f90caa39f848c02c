package org.rotula.ui.views.common;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Mark;
import org.rotula.report.scene.Scene;
import org.rotula.report.scene.Xy;

/** Shows a drawing at whatever size it is given. */
public final class ScenePane {
    private static final int SMALLEST = 110;
    private static final int VEIL = 150;

    private final Canvas canvas;
    private Picture picture = (width, height) -> Optional.empty();
    private boolean current = true;

    /** Makes a scene for a size in pixels. */
    public interface Picture {
        Optional<Scene> draw(double width, double height);
    }

    public ScenePane(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setData(this);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = scene().map(Scene::title).orElse("")));
    }

    public Canvas canvas() {
        return canvas;
    }

    /** What is not current is shown faintly. */
    public void show(Picture shown, boolean isCurrent) {
        picture = shown;
        current = isCurrent;
        canvas.redraw();
    }

    /** What is painted. */
    public Optional<Scene> scene() {
        Point size = canvas.getSize();
        if (size.x < SMALLEST || size.y < SMALLEST) {
            Mark.Label note =
                    new Mark.Label("No room for the drawing", new Xy(8, 18), Mark.Anchor.START, 12, Ink.MUTED);
            return Optional.of(new Scene(note.text(), size.x, size.y, List.of(note)));
        }
        return picture.draw(size.x, size.y);
    }

    private void paint(GC gc) {
        boolean dark = Controls.isDark(canvas.getParent());
        Color paper = Controls.colour(Ink.PAPER, dark);
        gc.setBackground(paper);
        gc.fillRectangle(canvas.getClientArea());
        scene().ifPresent(scene -> ScenePainter.paint(scene, gc, dark));
        if (!current) {
            gc.setAlpha(VEIL);
            gc.setBackground(paper);
            gc.fillRectangle(canvas.getClientArea());
        }
    }
}

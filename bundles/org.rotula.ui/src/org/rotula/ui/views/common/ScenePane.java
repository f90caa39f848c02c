package org.rotula.ui.views.common;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Scene;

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

    /** What is painted; nothing where there is no room. */
    public Optional<Scene> scene() {
        Point size = canvas.getSize();
        return size.x < SMALLEST || size.y < SMALLEST ? Optional.empty() : picture.draw(size.x, size.y);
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

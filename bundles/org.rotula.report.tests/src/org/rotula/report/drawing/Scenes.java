package org.rotula.report.drawing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Mark;
import org.rotula.report.scene.Scene;
import org.rotula.report.scene.Xy;

/** What tests ask of a scene. */
final class Scenes {
    private Scenes() {}

    static <M extends Mark> List<M> marks(Scene scene, Class<M> type) {
        return scene.marks().stream().filter(type::isInstance).map(type::cast).toList();
    }

    static List<String> texts(Scene scene) {
        return marks(scene, Mark.Label.class).stream().map(Mark.Label::text).toList();
    }

    static List<List<Xy>> lines(Scene scene, Ink ink) {
        return marks(scene, Mark.Line.class).stream()
                .filter(line -> line.pen().ink() == ink)
                .map(Mark.Line::points)
                .toList();
    }

    static void assertShows(Scene scene, String... texts) {
        assertTrue(texts(scene).containsAll(List.of(texts)), texts(scene)::toString);
    }

    static void assertOnPaper(Scene scene) {
        List<Xy> points = new ArrayList<>();
        marks(scene, Mark.Line.class).forEach(line -> points.addAll(line.points()));
        marks(scene, Mark.Polygon.class).forEach(polygon -> points.addAll(polygon.points()));
        marks(scene, Mark.Circle.class).forEach(circle -> points.add(circle.centre()));
        for (Xy point : points) {
            assertTrue(
                    point.x() >= 0 && point.x() <= scene.width() && point.y() >= 0 && point.y() <= scene.height(),
                    () -> point + " in " + scene.title());
        }
    }
}

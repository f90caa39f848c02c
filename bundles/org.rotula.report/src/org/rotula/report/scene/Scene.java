package org.rotula.report.scene;

import java.util.List;

/**
 * A drawing on {@link Ink#PAPER}.
 *
 * @param title what it shows, for those who cannot see it
 * @param width in pixels
 * @param marks in the order of painting
 */
public record Scene(String title, double width, double height, List<Mark> marks) {
    /** Copies the list. */
    public Scene {
        marks = List.copyOf(marks);
    }
}

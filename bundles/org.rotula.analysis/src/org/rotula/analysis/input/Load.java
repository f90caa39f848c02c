package org.rotula.analysis.input;

import java.util.List;
import java.util.OptionalDouble;
import org.rotula.model.problems.Location;

/**
 * A force over one cycle, in N.
 *
 * @param peak the largest size
 * @param least the smallest size
 * @param rootMeanSquare over the time of the cycle, where that is known: for steps and for a solved cycle
 * @param reverse how far it goes on its weaker side of zero, as seen from the housing; 0 where it keeps its direction
 */
public record Load(double peak, double least, OptionalDouble rootMeanSquare, double reverse, Location location) {
    /** One level of a stepped load, and its share of the cycle. */
    public record Level(double force, double share) {}

    /** A force that never changes. */
    public static Load constant(double force, Location location) {
        return between(force, force, location);
    }

    /** A force that goes from one value to the other. It alternates where their signs differ. */
    public static Load between(double from, double to, Location location) {
        double reverse = Math.max(0, Math.min(-Math.min(from, to), Math.max(from, to)));
        double least = reverse > 0 ? 0 : Math.min(Math.abs(from), Math.abs(to));
        return new Load(Math.max(Math.abs(from), Math.abs(to)), least, OptionalDouble.empty(), reverse, location);
    }

    /** Levels within one cycle; at least one. */
    public static Load steps(List<Level> levels, Location location) {
        Load range = between(
                levels.stream().mapToDouble(Level::force).min().orElseThrow(),
                levels.stream().mapToDouble(Level::force).max().orElseThrow(),
                location);
        double squares = levels.stream()
                .mapToDouble(level -> level.force() * level.force() * level.share())
                .sum();
        double shares = levels.stream().mapToDouble(Level::share).sum();
        return new Load(
                range.peak, range.least, OptionalDouble.of(Math.sqrt(squares / shares)), range.reverse, location);
    }

    /** Whether its direction reverses, however little. */
    public boolean alternates() {
        return reverse > 0;
    }

    /** Whether it changes in size or direction. */
    public boolean varies() {
        return alternates() || least < peak;
    }
}

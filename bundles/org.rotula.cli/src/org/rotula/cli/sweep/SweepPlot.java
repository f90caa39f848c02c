package org.rotula.cli.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rotula.dsl.sweep.Outcome;
import org.rotula.dsl.sweep.Sample;
import org.rotula.dsl.sweep.Sweep;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;
import org.rotula.report.drawing.Axis;
import org.rotula.report.drawing.LineChart;
import org.rotula.report.drawing.Svg;

/** A sweep as a picture: the life above the utilisation, with an upright line at each boundary. */
final class SweepPlot {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 340;
    private static final int MOST_ELEMENTS = 6;
    private static final int MOST_BOUNDARIES = 6;

    private final Sweep sweep;
    private final double[] x;
    private final List<Integer> shown;

    private SweepPlot(Sweep sweep) {
        this.sweep = sweep;
        this.x = sweep.samples().stream()
                .mapToDouble(sample -> sweep.unit().toSi(sample.value()))
                .toArray();
        this.shown = IntStream.range(0, elements().size())
                .boxed()
                .sorted(Comparator.comparingDouble(element -> -highestUtilisation(element)))
                .limit(MOST_ELEMENTS)
                .sorted()
                .toList();
    }

    static String svg(Sweep sweep) {
        List<LineChart> charts = new SweepPlot(sweep).charts();
        StringBuilder svg = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + WIDTH + "\" height=\"" + HEIGHT * charts.size()
                        + "\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT * charts.size() + "\">\n");
        for (int i = 0; i < charts.size(); i++) {
            svg.append("<g transform=\"translate(0 " + HEIGHT * i + ")\">\n")
                    .append(Svg.of(charts.get(i).draw(WIDTH, HEIGHT), false))
                    .append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private List<LineChart> charts() {
        String which = shown.size() < elements().size() ? " of the " + shown.size() + " most loaded elements" : "";
        LineChart life = chart(new Axis("Life" + which, Units.HOUR, Axis.Spread.LOGARITHMIC));
        LineChart utilisation = chart(new Axis("Utilisation" + which, Units.PERCENT, Axis.Spread.FROM_ZERO));
        boolean wears = false;
        List<double[]> requirements = new ArrayList<>();
        for (int element : shown) {
            String name = elements().get(element).element();
            double[] lives = values(element, Outcome::life, Units.HOUR);
            double[] required = values(element, Outcome::requiredLife, Units.HOUR);
            wears |= isKnown(lives);
            life.series(isKnown(lives) ? name : "", x, lives);
            utilisation.series(name, x, values(element, Outcome::utilisation, Unit.ONE));
            if (isKnown(required) && requirements.stream().noneMatch(other -> Arrays.equals(other, required))) {
                requirements.add(required);
            }
        }
        for (int i = 0; i < requirements.size(); i++) {
            life.boundary(i == 0 ? "required" : "", x, requirements.get(i));
        }
        utilisation.limit("limit", 1);
        return wears ? List.of(life, utilisation) : List.of(utilisation);
    }

    private LineChart chart(Axis up) {
        LineChart chart = new LineChart(
                up.name() + " against " + sweep.name(), new Axis(sweep.name(), sweep.unit(), Axis.Spread.TIGHT), up);
        sweep.boundaries().stream()
                .limit(MOST_BOUNDARIES)
                .forEach(boundary -> chart.event(
                        boundary.isUpper() ? "passes up to" : "passes from",
                        sweep.unit().toSi(boundary.passing())));
        return chart;
    }

    /** Every sample has the same elements, unless its check broke down. */
    private List<Outcome> elements() {
        return sweep.samples().stream()
                .map(Sample::elements)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private double highestUtilisation(int element) {
        return Arrays.stream(values(element, Outcome::utilisation, Unit.ONE))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private double[] values(int element, Function<Outcome, OptionalDouble> figure, Unit unit) {
        return sweep.samples().stream()
                .mapToDouble(sample -> element < sample.elements().size()
                        ? unit.toSi(figure.apply(sample.elements().get(element)).orElse(Double.NaN))
                        : Double.NaN)
                .toArray();
    }

    private static boolean isKnown(double[] values) {
        return Arrays.stream(values).anyMatch(Double::isFinite);
    }
}

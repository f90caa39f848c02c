package org.rotula.report.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rotula.model.text.Numbers;

/**
 * The range and the ticks of an axis. They are in the axis' unit, or in powers of ten where it is logarithmic.
 *
 * @param step from one tick to the next
 */
record Scale(Axis axis, double least, double most, double step) {
    private static final double SLACK = 1e-6;

    /** The scale that holds the values, which are in SI, with about so many ticks. */
    static Scale of(Axis axis, DoubleStream values, double ticks) {
        DoubleSummaryStatistics range =
                values.filter(axis::shows).map(si -> along(axis, si)).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 1 : range.getMax();
        double count = Math.max(2, ticks);
        if (axis.spread() == Axis.Spread.LOGARITHMIC) {
            least = Math.floor(least + SLACK);
            most = Math.max(least + 1, Math.ceil(most - SLACK));
            return new Scale(axis, least, most, Math.ceil((most - least) / (1.5 * count)));
        }
        if (axis.spread() == Axis.Spread.FROM_ZERO) {
            least = Math.min(least, 0);
            most = Math.max(most, 0);
        }
        // What is constant but for rounding is shown as constant.
        if (most - least <= 1e-9 * Math.max(1, Math.abs(most))) {
            double margin = Math.abs(most) < 1e-9 ? 1 : Math.abs(most) / 10;
            least -= axis.spread() == Axis.Spread.FROM_ZERO ? 0 : margin;
            most += margin;
        }
        double step = roundUp((most - least) / count);
        return axis.spread() == Axis.Spread.TIGHT
                ? new Scale(axis, least, most, step)
                : new Scale(axis, Math.floor(least / step + SLACK) * step, Math.ceil(most / step - SLACK) * step, step);
    }

    /** The next of 1, 2 and 5 times a power of ten. */
    static double roundUp(double value) {
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
        return DoubleStream.of(1, 2, 5)
                .map(lead -> lead * decade)
                .filter(round -> round >= value * (1 - SLACK))
                .findFirst()
                .orElse(10 * decade);
    }

    /** 0 at the start of the axis and 1 at its end. */
    double share(double si) {
        return (along(axis, si) - least) / (most - least);
    }

    /** The value in SI at a share of the axis. */
    double value(double share) {
        return si(least + share * (most - least));
    }

    boolean holds(double si) {
        return axis.shows(si) && share(si) > -SLACK && share(si) < 1 + SLACK;
    }

    /** In SI. */
    List<Double> ticks() {
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(least / step - SLACK); i <= most / step + SLACK; i++) {
            ticks.add(si(i * step));
        }
        return ticks;
    }

    String label(double tick) {
        double value = axis.unit().fromSi(tick);
        boolean zero = axis.spread() != Axis.Spread.LOGARITHMIC && Math.abs(value) < step * SLACK;
        return Numbers.format(zero ? 0 : value, 11).replace('-', '−');
    }

    private double si(double along) {
        return axis.unit().toSi(axis.spread() == Axis.Spread.LOGARITHMIC ? StrictMath.pow(10, along) : along);
    }

    private static double along(Axis axis, double si) {
        double value = axis.unit().fromSi(si);
        return axis.spread() == Axis.Spread.LOGARITHMIC ? StrictMath.log10(value) : value;
    }
}

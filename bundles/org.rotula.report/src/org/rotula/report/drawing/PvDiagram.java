package org.rotula.report.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rotula.analysis.result.Amount;
import org.rotula.analysis.result.Check;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.model.units.Dimension;

/** The operating points of a plain bearing, within the limits of pressure, speed and their product. */
public final class PvDiagram {
    private static final Dimension PRODUCT = Dimension.PRESSURE.times(Dimension.SPEED);

    /** A value and its limit, in SI. */
    private record Bounded(double value, double limit, boolean held) {}

    private record Operation(String caseName, Bounded p, Bounded v, Optional<Bounded> pv) {
        List<Double> limits() {
            return List.of(p.limit(), v.limit(), pv.map(Bounded::limit).orElse(p.limit() * v.limit()));
        }

        boolean held() {
            return p.held() && v.held() && pv.map(Bounded::held).orElse(true);
        }
    }

    private PvDiagram() {}

    /** Empty unless both pressure and sliding speed were checked in some case. */
    public static Optional<LineChart> of(ElementAssessment element, DisplayUnits units) {
        List<Operation> operations = element.checks().stream()
                .map(Check::caseName)
                .distinct()
                .flatMap(name -> operation(element, name).stream())
                .toList();
        if (operations.isEmpty()) {
            return Optional.empty();
        }
        Axis across = new Axis("Sliding speed v", units.of(Dimension.SPEED), Axis.Spread.LOGARITHMIC);
        Axis up = new Axis("Pressure p", units.of(Dimension.PRESSURE), Axis.Spread.LOGARITHMIC);
        LineChart chart =
                new LineChart("Operating point of " + element.identity().name(), across, up);
        double slowest = least(across, operations.stream().map(Operation::v));
        double lightest = least(up, operations.stream().map(Operation::p));
        Map<List<Double>, List<String>> casesByLimits = new LinkedHashMap<>();
        for (Operation operation : operations) {
            casesByLimits
                    .computeIfAbsent(operation.limits(), limits -> new ArrayList<>())
                    .add(operation.caseName());
            chart.point(
                    operation.caseName(),
                    operation.v().value(),
                    operation.p().value(),
                    operation.held() ? Badge.PASS : Badge.FAIL);
        }
        casesByLimits.forEach((limits, cases) -> {
            double p = limits.get(0);
            double v = limits.get(1);
            double pv = Math.min(limits.get(2), p * v);
            String name = "p ≤ " + units.amount(p, Dimension.PRESSURE) + ", v ≤ " + units.amount(v, Dimension.SPEED)
                    + (pv < p * v ? " and p·v" : "")
                    + (casesByLimits.size() > 1 ? " (" + String.join(", ", cases) + ")" : "");
            chart.boundary(name, new double[] {Math.min(slowest, pv / p), pv / p, v, v}, new double[] {
                p, p, pv / v, Math.min(lightest, pv / v)
            });
        });
        return Optional.of(chart);
    }

    /** The start of a decade that leaves room below every point. */
    private static double least(Axis axis, Stream<Bounded> values) {
        double least = values.mapToDouble(bounded -> Math.min(bounded.value() / 2, bounded.limit() / 100))
                .min()
                .orElseThrow();
        return axis.unit()
                .toSi(StrictMath.pow(10, Math.floor(StrictMath.log10(axis.unit().fromSi(least)))));
    }

    private static Optional<Operation> operation(ElementAssessment element, String caseName) {
        List<Check> checks = element.checks().stream()
                .filter(check -> check.caseName().equals(caseName))
                .toList();
        return find(checks, "pressure", Dimension.PRESSURE)
                .flatMap(p -> find(checks, "sliding-speed", Dimension.SPEED)
                        .map(v -> new Operation(caseName, p, v, find(checks, "pv-limit", PRODUCT))));
    }

    private static Optional<Bounded> find(List<Check> checks, String code, Dimension dimension) {
        return checks.stream()
                .filter(check -> check.code().equals(code) && check.value().isPresent())
                .filter(check -> check.limit()
                        .filter(limit -> limit.unit().dimension().equals(dimension))
                        .isPresent())
                .max(Check.byWeight())
                .map(check -> new Bounded(si(check.value()), si(check.limit()), check.status() == Check.Status.HELD))
                .filter(bounded -> bounded.value() > 0 && bounded.limit() > 0);
    }

    private static double si(Optional<Amount> amount) {
        return amount.orElseThrow().unit().toSi(amount.orElseThrow().value());
    }
}

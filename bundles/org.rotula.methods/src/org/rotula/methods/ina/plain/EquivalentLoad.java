package org.rotula.methods.ina.plain;

import static org.rotula.methods.ina.plain.Criteria.page;
import static org.rotula.model.units.Unit.ONE;
import static org.rotula.model.units.Units.KN;

import org.rotula.analysis.input.Load;
import org.rotula.analysis.input.Loads;
import org.rotula.analysis.method.Sheet;
import org.rotula.analysis.result.Figure;
import org.rotula.catalog.PartKind;
import org.rotula.model.problems.Location;

/**
 * The equivalent load P of one case and its peak, in kN: pages 17 to 19. The main load is the one that the bearing is
 * rated for, and the cross load is square to it.
 */
final class EquivalentLoad {
    /** A force with its symbol, its peak and the constant force that wears as much. */
    private record Force(String symbol, double peak, double mean) {}

    private final Sheet sheet;
    private final Loads loads;
    private final Load main;
    private final Load cross;
    private final CombinedLoad combined;
    private final boolean covered;
    private final double mean;
    private final double peak;

    /** Works the load out, and records the way there. */
    EquivalentLoad(Sheet sheet, Bearing bearing, Loads loads) {
        this.sheet = sheet;
        this.loads = loads;
        this.combined = CombinedLoad.of(bearing.kind());
        boolean axial = combined == CombinedLoad.AXIAL;
        this.main = axial ? loads.axial() : loads.radial();
        this.cross = axial ? loads.radial() : loads.axial();

        Force along = force(main, axial);
        Force across = cross.peak() > 0 ? force(cross, !axial) : new Force("", 0, 0);
        this.covered = across.peak == 0 || checkRatio(bearing, along, across);
        if (across.peak > 0 && covered) {
            this.mean = combinedMean(along, across);
            this.peak = combinedPeak(along, across);
        } else if (covered) {
            this.mean = sheet.step("P", "equivalent load", along.symbol, along.mean, KN, page(17));
            this.peak = sheet.step("P,max", "peak load", along.symbol + ",max", along.peak, KN, page(17));
        } else {
            this.mean = Double.NaN;
            this.peak = sheet.step("P,max", "peak of the main load alone", along.symbol + ",max", along.peak, KN, "");
        }
        if (covered) {
            sheet.publish(Figure.EQUIVALENT_LOAD, mean, KN);
        }
    }

    /** False where the cross load is beyond INA's curve: a check has then failed, and there is no P. */
    boolean isCovered() {
        return covered;
    }

    /** P. */
    double mean() {
        return mean;
    }

    double peak() {
        return peak;
    }

    /** The force in the direction that the bearing is made for. */
    Load main() {
        return main;
    }

    /** Whether the loaded side of the bearing changes. A cross load that reverses only shifts the loaded zone. */
    boolean alternates() {
        return main.alternates();
    }

    boolean varies() {
        return loads.varies();
    }

    Loads loads() {
        return loads;
    }

    /** The statement of the main load. */
    Location location() {
        return main.location();
    }

    private Force force(Load load, boolean axial) {
        String symbol = axial ? "Fa" : "Fr";
        String name = axial ? "axial load" : "radial load";
        double most = sheet.input(symbol + ",max", "largest " + name, load.peak(), KN);
        if (!load.varies() || load.alternates()) {
            String meaning = (load.alternates() ? "alternating " : "constant ") + name;
            return new Force(
                    symbol,
                    most,
                    sheet.step(symbol, meaning, symbol + ",max", most, KN, page(load.alternates() ? 149 : 17)));
        }
        double least = sheet.input(symbol + ",min", "smallest " + name, load.least(), KN);
        String formula = "√((" + symbol + ",min² + " + symbol + ",max²) / 2)";
        double pulsating = Math.sqrt((least * least + most * most) / 2);
        if (load.rootMeanSquare().isPresent()) {
            double rms = sheet.input(
                    symbol + ",rms",
                    "root mean square of the " + name,
                    load.rootMeanSquare().getAsDouble(),
                    KN);
            formula = "max(" + formula + ", " + symbol + ",rms)";
            pulsating = Math.max(pulsating, rms);
        }
        return new Force(symbol, most, sheet.step(symbol, "pulsating " + name, formula, pulsating, KN, page(19)));
    }

    private boolean checkRatio(Bearing bearing, Force along, Force across) {
        if (bearing.kind() == PartKind.BUSH) {
            String reason = bearing.designation() + " is a cylindrical bush and carries no axial load.";
            return sheet.require(Criteria.BUSH_AXIAL_LOAD, false, reason, cross.location());
        }
        if (along.peak == 0) {
            String reason = bearing.designation() + " carries "
                    + (combined == CombinedLoad.AXIAL ? "a radial" : "an axial") + " load alone.";
            return sheet.require(combined.criterion, false, reason, cross.location());
        }
        return sheet.atMost(combined.criterion, ratio(along, across), combined.largestRatio, ONE, cross.location());
    }

    /** How the two forces are timed is not known, so the worse of the ratios of their means and of their peaks counts. */
    private static double ratio(Force along, Force across) {
        return Math.max(across.mean / along.mean, across.peak / along.peak);
    }

    private double combinedMean(Force along, Force across) {
        String formula = across.symbol + " / " + along.symbol;
        if (varies()) {
            formula = "max(" + formula + ", " + across.symbol + ",max / " + along.symbol + ",max)";
        }
        double r = sheet.step("r", combined.criterion.title(), formula, ratio(along, across), ONE, page(18));
        double factor = sheet.factor(combined.factor, combined.formula(r, "r"), combined.at(r), page(18));
        return sheet.step(
                "P",
                "equivalent load",
                combined.factor.name() + " · " + along.symbol,
                factor * along.mean,
                KN,
                page(18));
    }

    private double combinedPeak(Force along, Force across) {
        String name = combined.factor.name();
        if (!varies() || sheet.isGiven(combined.factor)) {
            double factor = mean / along.mean;
            return sheet.step(
                    "P,max", "peak load", name + " · " + along.symbol + ",max", factor * along.peak, KN, page(18));
        }
        String ratio = across.symbol + ",max / " + along.symbol + ",max";
        double r = sheet.step("r,max", "ratio of the peaks", ratio, across.peak / along.peak, ONE, page(18));
        double factor = sheet.step(
                name + ",max",
                combined.factor.meaning() + " at the peak",
                combined.formula(r, "r,max"),
                combined.at(r),
                ONE,
                page(18));
        return sheet.step(
                "P,max", "peak load", name + ",max · " + along.symbol + ",max", factor * along.peak, KN, page(18));
    }
}

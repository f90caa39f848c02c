package org.rotula.methods.fluro;

import static org.rotula.methods.fluro.Criteria.source;
import static org.rotula.model.units.Unit.ONE;
import static org.rotula.model.units.Units.HOUR;
import static org.rotula.model.units.Units.KN;
import static org.rotula.model.units.Units.N_PER_MM2;

import java.util.Optional;
import org.rotula.analysis.input.JointDuty;
import org.rotula.analysis.input.OperatingCase;
import org.rotula.analysis.input.Stated;
import org.rotula.analysis.method.Calculation;
import org.rotula.analysis.method.Sheet;
import org.rotula.analysis.result.Figure;
import org.rotula.catalog.Columns;
import org.rotula.methods.common.SlightReversal;
import org.rotula.model.problems.Location;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/** The sliding surface of a joint that moves: load ratio, pressure, specific power and life, formulas 5 and 8 to 11. */
final class Sliding {
    private static final Unit W_PER_MM2 = Unit.of("W/mm^2");

    private final Calculation calculation;
    private final SlidingPair pair;
    private final double c0;
    private final double c;
    private final double dk;

    Sliding(Calculation calculation, SlidingPair pair, double c0) {
        this.calculation = calculation;
        this.pair = pair;
        this.c0 = c0;
        Sheet sheet = calculation.sheet();
        this.c = sheet.partValue("C", "dynamic rating", Columns.DYNAMIC_RATING, KN);
        this.dk = sheet.partValue("dk", "sphere diameter", Columns.SPHERE_DIAMETER, Units.MM);
        sheet.step("p,adm", "permissible pressure", pair.word, pair.pressure, N_PER_MM2, source("table 1"));
        sheet.step("R,min", "least load ratio", pair.word, pair.leastLoadRatio, ONE, source("table 3"));
    }

    /** Checks one case under the equivalent load fe in kN. */
    void check(OperatingCase operatingCase, double fe, double fT) {
        Sheet sheet = calculation.sheet(operatingCase);
        double v = new Speed(sheet, operatingCase, calculation.part(), pair).check(dk);
        if (fe == 0) {
            sheet.life(Double.POSITIVE_INFINITY);
            return;
        }
        Location load = operatingCase.loads().radial().location();
        double ratio = sheet.step("R", "load ratio C/F", "C / Fe", c / fe, ONE, source("formula 5"));
        sheet.atLeast(Criteria.LOAD_RATIO, ratio, pair.leastLoadRatio, ONE, load);
        double required = sheet.step(
                "C,req", "required dynamic rating", "R,min · Fe", pair.leastLoadRatio * fe, KN, source("formula 5a"));
        sheet.atMost(Criteria.REQUIRED_RATING, required, c0, KN, load);

        double p = sheet.step("p", "pressure", "p,adm / R", pair.pressure / ratio, N_PER_MM2, source("formula 8"));
        sheet.publish(Figure.PRESSURE, p, N_PER_MM2);
        sheet.atMost(Criteria.PRESSURE, p, pair.pressure, N_PER_MM2, load);

        double power = sheet.step("PL", "specific power", "p · v", p * v, W_PER_MM2, source("formula 10"));
        sheet.atMost(
                Criteria.SPECIFIC_POWER,
                power,
                pair.specificPower(),
                W_PER_MM2,
                operatingCase.motion().location());

        boolean reverses = operatingCase.loads().radial().alternates();
        double fL = sheet.factor(
                Factors.F_L,
                reverses ? "the load reverses" : "the load keeps its direction",
                reverses ? pair.reversingFactor : 1,
                source("table 7"));
        if (fL > 1) {
            SlightReversal.warnOfCredit(sheet, operatingCase.loads().radial(), Factors.F_L);
        }
        double fG = sheet.factor(Factors.F_G, "at R", Factors.sliding(pair).at(ratio), source("table 8"));
        double firstFill = 3 * fL * fT * fG * ratio / v;
        double fv = relubricationFactor(sheet, p, firstFill);
        sheet.life(
                sheet.step("Gh", "life", "3 · fL · fT · fG · fv · R / v", firstFill * fv, HOUR, source("formula 11")));
    }

    /** FLURO leaves the interval to the user. Grease that comes after the first fill has worn out earns no credit. */
    private double relubricationFactor(Sheet sheet, double p, double firstFill) {
        JointDuty duty = calculation.element().duty(JointDuty.class);
        Optional<Stated<Double>> interval = duty.relubrication();
        if (interval.isEmpty()
                || pair.isMaintenanceFree()
                || !calculation.part().is(Columns.RELUBRICATABLE, "yes")) {
            return sheet.factor(Factors.F_V, "not relubricated", 1, source("table 9"));
        }
        double hours =
                sheet.input("tw", "interval of relubrication", interval.get().value(), HOUR);
        double lasts = firstFill / duty.runningShare();
        if (hours > lasts) {
            sheet.warn(
                    "relubrication-too-rare",
                    "The first fill of '" + calculation.element().identity().name() + "' lasts " + HOUR.format(lasts)
                            + ", so greasing every " + HOUR.format(hours) + " adds no life. Grease more often.",
                    interval.get().location());
            return sheet.factor(Factors.F_V, "relubricated too rarely", 1, source("table 9"));
        }
        return sheet.factor(Factors.F_V, "at p", Factors.RELUBRICATION.at(p), source("table 9"));
    }
}

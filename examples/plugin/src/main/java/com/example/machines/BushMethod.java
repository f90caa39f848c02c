package com.example.machines;

import java.util.List;
import org.rotula.analysis.input.JointDuty;
import org.rotula.analysis.input.Load;
import org.rotula.analysis.input.Motion;
import org.rotula.analysis.input.OperatingCase;
import org.rotula.analysis.method.Calculation;
import org.rotula.analysis.method.Criterion;
import org.rotula.analysis.method.FactorType;
import org.rotula.analysis.method.Method;
import org.rotula.analysis.method.Sheet;
import org.rotula.analysis.result.Figure;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/** The life of a bush, by a made-up formula: it falls with pressure times speed. */
public final class BushMethod implements Method {
    private static final String SOURCE = "made up for this example";
    private static final Unit MPA = Unit.of("MPa");
    private static final FactorType DIRT = new FactorType("fd", "dirt factor", 0.1, 1);
    private static final Criterion PRESSURE = new Criterion("pressure", "pressure", "Choose a larger bush.", SOURCE);
    private static final Criterion AXIAL = new Criterion("axial-load", "axial load", "Add a thrust washer.", SOURCE);

    @Override
    public List<FactorType> factors(CatalogPart part) {
        return List.of(DIRT);
    }

    @Override
    public void assess(Calculation calculation) {
        // An empty cell comes back as NaN and is reported. Whatever rests on it is then shown as not checked.
        Sheet whole = calculation.sheet();
        double bore = whole.partValue("d", "bore", Columns.BORE, Units.MM);
        double width = whole.partValue("B", "width", Columns.OUTER_WIDTH, Units.MM);
        double limit = whole.partValue("p,max", "permissible pressure", "maxPressure", MPA);

        for (OperatingCase each : calculation.element().duty(JointDuty.class).cases()) {
            Sheet sheet = calculation.sheet(each);
            Load radial = each.loads().radial();
            Load axial = each.loads().axial();
            sheet.require(AXIAL, axial.peak() == 0, "A bush takes no axial load.", axial.location());

            double force = sheet.input("F", "peak radial load", radial.peak(), Units.N);
            double pressure = sheet.step("p", "pressure", "F / (d · B)", force / (bore * width), MPA, SOURCE);
            sheet.publish(Figure.PRESSURE, pressure, MPA);
            sheet.atMost(PRESSURE, pressure, limit, MPA, radial.location());
            if (each.motion().moves()) {
                sheet.life(life(sheet, pressure, speed(sheet, bore, each.motion())));
            }
        }
    }

    private static double speed(Sheet sheet, double bore, Motion motion) {
        double radians = motion.kind() == Motion.Kind.ROTATION ? 2 * Math.PI : 2 * motion.swing();
        double angle = sheet.input("φ", "angle of one cycle", radians, Unit.of("rad"));
        double frequency = sheet.input("f", "frequency", motion.frequency(), Unit.of("Hz"));
        return sheet.step("v", "sliding speed", "d / 2 · φ · f", bore / 2 * angle * frequency, Units.MM_PER_S, SOURCE);
    }

    private static double life(Sheet sheet, double pressure, double speed) {
        double dirt = sheet.factor(DIRT, "clean surroundings", 1, SOURCE);
        if (pressure * speed == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return sheet.step("Lh", "life", "10⁶ · fd / (p · v)", 1e6 * dirt / (pressure * speed), Units.HOUR, SOURCE);
    }
}

package org.rotula.cli.simulate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rotula.analysis.result.Drawing;
import org.rotula.analysis.result.Frame;
import org.rotula.analysis.result.Xyz;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/** One quantity of the frames, for a table. Its name starts with a word of ours, never with the user's text. */
record Column(String name, Unit unit, ToDoubleFunction<Frame> si) {
    private static final Unit DEG = Unit.of("deg");

    BigDecimal value(Frame frame) {
        return Simulation.number(unit.fromSi(si.applyAsDouble(frame)));
    }

    static List<Column> of(Simulation simulation) {
        Drawing drawing = simulation.drawing();
        List<Column> columns = new ArrayList<>(List.of(
                new Column("time", Unit.of("s"), Frame::time),
                new Column("cycle", DEG, frame -> 2 * Math.PI * frame.phase()),
                new Column("drive position", simulation.positionUnit(), Frame::drivePosition),
                new Column(simulation.effortName(), simulation.effortUnit(), Frame::driveEffort),
                new Column("drive power", Unit.of("W"), Frame::drivePower)));
        for (int index = 0; index < drawing.pins().size(); index++) {
            int pin = index;
            String name = "pin " + drawing.pins().get(pin).name() + " ";
            addComponents(
                    columns,
                    drawing,
                    name + "F",
                    Units.N,
                    frame -> frame.pins().get(pin).force());
            columns.add(new Column(
                    name + "radial", Units.N, frame -> frame.pins().get(pin).radial()));
            columns.add(new Column(
                    name + "angle", DEG, frame -> frame.pins().get(pin).angle()));
            if (!drawing.flat()) {
                columns.add(new Column(
                        name + "axial", Units.N, frame -> frame.pins().get(pin).axial()));
                columns.add(new Column(
                        name + "tilt", DEG, frame -> frame.pins().get(pin).tilt()));
            }
        }
        for (String link : new TreeSet<>(simulation.run().drawn().linkAngles().keySet())) {
            columns.add(new Column(
                    "link " + link + " angle", DEG, frame -> frame.linkAngles().get(link)));
        }
        for (String point : drawing.points().keySet()) {
            if (!drawing.ground().contains(point)) {
                String name = "point " + point + " ";
                Function<Frame, Frame.PointState> state =
                        frame -> frame.points().get(point);
                addComponents(columns, drawing, name, Units.MM, state.andThen(Frame.PointState::position));
                addComponents(columns, drawing, name + "v", Units.M_PER_S, state.andThen(Frame.PointState::velocity));
                addComponents(
                        columns, drawing, name + "a", Unit.of("m/s^2"), state.andThen(Frame.PointState::acceleration));
            }
        }
        return columns;
    }

    private static void addComponents(
            List<Column> columns, Drawing drawing, String name, Unit unit, Function<Frame, Xyz> vector) {
        columns.add(new Column(name + "x", unit, frame -> vector.apply(frame).x()));
        columns.add(new Column(name + "y", unit, frame -> vector.apply(frame).y()));
        if (!drawing.flat()) {
            columns.add(
                    new Column(name + "z", unit, frame -> vector.apply(frame).z()));
        }
    }
}

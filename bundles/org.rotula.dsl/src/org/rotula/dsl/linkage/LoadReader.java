package org.rotula.dsl.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.rotula.dsl.read.Regime;
import org.rotula.dsl.source.Blocks;
import org.rotula.dsl.source.InputFault;
import org.rotula.dsl.values.Evaluator;
import org.rotula.linkage.Load;
import org.rotula.linkage.Profile;
import org.rotula.linkage.Vector;
import org.rotula.model.mechanism.Body;
import org.rotula.model.mechanism.Expression;
import org.rotula.model.mechanism.Link;
import org.rotula.model.mechanism.LoadRow;
import org.rotula.model.mechanism.LoadTable;
import org.rotula.model.mechanism.MechanismPackage.Literals;
import org.rotula.model.mechanism.Point;
import org.rotula.model.mechanism.ProcessLoad;
import org.rotula.model.mechanism.Range;
import org.rotula.model.mechanism.Torque;
import org.rotula.model.text.Words;
import org.rotula.model.units.Dimension;

/** Reads the forces and torques on a linkage, and when in the cycle they act. */
final class LoadReader {
    /** Shares of the cycle that differ by less are the same. */
    private static final double ROUNDING = 1e-9;

    private final Evaluator values;
    private final Geometry geometry;

    LoadReader(Evaluator values, Geometry geometry) {
        this.values = values;
        this.geometry = geometry;
    }

    /** The name of the body on which a torque acts, which has to be a link. */
    static String link(EObject statement, EReference part) {
        Body body = Names.one(statement, part, Body.class);
        if (!(body instanceof Link)) {
            throw new InputFault(
                    statement,
                    "linkage-invalid",
                    "Only a link can take a torque, and " + Words.quote(body.getName()) + " is a " + Blocks.place(body)
                            + ".");
        }
        return body.getName();
    }

    /** A table of forces becomes one load for each component. */
    List<Load> read(ProcessLoad statement) {
        LoadTable table = statement.getTable();
        if (statement instanceof Torque) {
            String link = link(statement, Literals.PROCESS_LOAD__BODY);
            ToDoubleFunction<Expression> torque = value -> values.si(value, Dimension.TORQUE, "'torque'");
            return List.of(
                    table == null
                            ? new Load.Torque(link, torque.applyAsDouble(statement.getValue()), window(statement))
                            : new Load.Torque(link, 1, profile(table, torque)));
        }
        String body =
                Names.one(statement, Literals.PROCESS_LOAD__BODY, Body.class).getName();
        String point = Names.one(statement, Literals.FORCE__POINT, Point.class).getName();
        requireOnBody(statement, point);
        if (table == null) {
            return List.of(new Load.Force(body, point, force(statement.getValue()), window(statement)));
        }
        List<Load> components = new ArrayList<>();
        for (Vector axis : List.of(Vector.X, Vector.Y, Vector.Z)) {
            Profile profile = profile(table, value -> force(value).dot(axis));
            if (profile.knots().stream().anyMatch(knot -> knot.factor() != 0)) {
                components.add(new Load.Force(body, point, axis, profile));
            }
        }
        return components;
    }

    private static void requireOnBody(ProcessLoad statement, String point) {
        Body body = Names.one(statement, Literals.PROCESS_LOAD__BODY, Body.class);
        if (!Names.written(body, Literals.BODY__POINTS).contains(point)) {
            throw new InputFault(
                    statement,
                    "linkage-invalid",
                    Words.quote(point) + " is not a point of " + Words.quote(body.getName())
                            + ". Put the force at one of its points, or add this point to a link.");
        }
    }

    private Vector force(Expression value) {
        return geometry.vector(value, Dimension.FORCE, "'force'");
    }

    private Profile window(ProcessLoad statement) {
        Range range = statement.getWindow();
        if (range == null) {
            return Profile.CONSTANT;
        }
        double first = phase(range.getFrom(), "'during'");
        double start = range.isSymmetric() ? -first : first;
        double end = range.getTo() == null ? first : phase(range.getTo(), "'during'");
        double length = end < start ? end - start + 1 : end - start;
        if (length < ROUNDING || length > 1 + ROUNDING) {
            throw new InputFault(
                    range,
                    "invalid-value",
                    "'during' needs the start and the end of a part of one cycle, as in: during 30° .. 150°");
        }
        return length > 1 - ROUNDING
                ? Profile.CONSTANT
                : Profile.window(start - Math.floor(start), end - Math.floor(end));
    }

    private Profile profile(LoadTable table, ToDoubleFunction<Expression> factor) {
        List<Profile.Knot> knots = new ArrayList<>();
        double last = 0;
        for (LoadRow row : table.getRows()) {
            double phase = phase(row.getPhase(), "'at'");
            if (phase < last - ROUNDING || phase > 1 + ROUNDING) {
                throw new InputFault(
                        row.getPhase(),
                        "invalid-value",
                        "The rows of a table run in order through one cycle, from 0° to 360° or from 0 % to 100 %.");
            }
            last = phase < last + ROUNDING ? last : Math.min(1, phase);
            knots.add(new Profile.Knot(last, factor.applyAsDouble(row.getValue())));
        }
        return new Profile(knots);
    }

    /** A place in the cycle, as on a timing diagram: the whole cycle is 360° or 100 %. */
    private double phase(Expression value, String who) {
        if (values.quantity(Regime.inPerCent(value, who)).dimension().equals(Dimension.NONE)) {
            return values.si(value, Dimension.NONE, who);
        }
        return values.si(value, Dimension.ANGLE, who) / (2 * Math.PI);
    }
}

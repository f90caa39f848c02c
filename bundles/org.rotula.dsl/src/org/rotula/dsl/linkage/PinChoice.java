package org.rotula.dsl.linkage;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.rotula.dsl.source.InputFault;
import org.rotula.linkage.Body.Span;
import org.rotula.linkage.Linkage;
import org.rotula.linkage.cycle.Bearing;
import org.rotula.model.mechanism.Joint;
import org.rotula.model.mechanism.MechanismPackage.Literals;
import org.rotula.model.mechanism.Point;
import org.rotula.model.text.Words;

/**
 * The two bodies between which a joint sits.
 *
 * @param stated whether the design says which is which
 */
record PinChoice(String point, String housing, String shaft, boolean stated) {
    static PinChoice read(Joint joint, Linkage linkage) {
        String point = Names.one(joint, Literals.JOINT__POINT, Point.class).getName();
        List<String> members = Bearing.members(linkage, point);
        if (members.size() < 2) {
            throw new InputFault(
                    joint,
                    "linkage-invalid",
                    "There is no pin at " + Words.quote(point) + ", because no two bodies meet there. The pins are "
                            + Names.listed(linkage.pins()) + ".");
        }
        Optional<String> housing = member(joint, Literals.JOINT__HOUSING, linkage, point);
        Optional<String> shaft = member(joint, Literals.JOINT__SHAFT, linkage, point);
        if (housing.isEmpty() && members.size() > 2) {
            throw new InputFault(
                    joint,
                    "missing-statement",
                    Names.listed(members) + " meet at " + Words.quote(point)
                            + ", each with a load of its own. Say which holds the housing, as in: joint "
                            + joint.getName() + " at " + point + " housing " + members.get(0));
        }
        if (housing.isPresent() && housing.equals(shaft)) {
            throw new InputFault(
                    joint, "linkage-invalid", "The housing and the shaft have to be two different bodies.");
        }
        housing.ifPresent(members::remove);
        shaft.ifPresent(members::remove);
        if (housing.isPresent() && shaft.isEmpty()) {
            requireOneHolder(joint, members, linkage);
        }
        return new PinChoice(
                point,
                housing.orElseGet(() -> members.get(0)),
                shaft.orElseGet(() -> members.get(members.size() - 1)),
                housing.isPresent() || shaft.isPresent());
    }

    /** The swing depends on the body that holds the pin. That is the ground, or the only one that is no rod. */
    private static void requireOneHolder(Joint joint, List<String> others, Linkage linkage) {
        long solid = others.stream()
                .filter(name ->
                        linkage.body(name).filter(Span.class::isInstance).isEmpty())
                .count();
        if (others.size() > 1 && solid != 1 && !others.contains(Linkage.GROUND)) {
            throw new InputFault(
                    joint,
                    "missing-statement",
                    "The pin of " + Words.quote(joint.getName()) + " could be fixed in any of " + Names.listed(others)
                            + ", and its swing depends on which. Say so after the housing, as in: shaft "
                            + others.get(others.size() - 1));
        }
    }

    private static Optional<String> member(Joint joint, EReference part, Linkage linkage, String point) {
        Optional<String> name = Names.written(joint, part).stream().findFirst();
        if (name.isPresent() && !linkage.membersAt(point).contains(name.get())) {
            throw new InputFault(
                    joint,
                    "linkage-invalid",
                    Words.quote(name.get()) + " is not pinned at " + Words.quote(point) + ", where "
                            + Names.listed(linkage.membersAt(point)) + " meet.");
        }
        return name;
    }

    Bearing in(Linkage linkage) {
        return new Bearing(linkage, point, housing, shaft);
    }
}

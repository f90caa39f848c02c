package org.rotula.analysis.internal.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rotula.analysis.input.Duty;
import org.rotula.analysis.input.Element;
import org.rotula.analysis.input.JointDuty;
import org.rotula.analysis.input.OperatingCase;
import org.rotula.analysis.input.Options;
import org.rotula.analysis.input.Stated;
import org.rotula.catalog.CatalogPart;

/** An element with one thing changed. */
public final class Variants {
    private Variants() {}

    /** With this part at the other end of its turnbuckle. */
    public static Element opposite(Element element, Stated<CatalogPart> otherEnd) {
        return copy(element, element.duty(), element.options(), Optional.of(otherEnd));
    }

    /** A joint that is greased at this interval, in s, or not at all. */
    static Element greased(Element element, Optional<Stated<Double>> interval) {
        JointDuty duty = element.duty(JointDuty.class);
        return copy(
                element,
                new JointDuty(duty.cases(), interval, duty.runningShare()),
                element.options(),
                element.turnbuckle());
    }

    /** With other options, in the element itself and in each of its cases. */
    static Element withOptions(Element element, Function<Options, Options> change) {
        Duty duty = element.duty();
        if (duty instanceof JointDuty joint) {
            List<OperatingCase> cases = joint.cases().stream()
                    .map(each -> new OperatingCase(
                            each.name(),
                            each.share(),
                            each.loads(),
                            each.motion(),
                            each.tilt(),
                            each.temperature(),
                            change.apply(each.options()),
                            each.derivation()))
                    .toList();
            duty = new JointDuty(cases, joint.relubrication(), joint.runningShare());
        }
        return copy(element, duty, change.apply(element.options()), element.turnbuckle());
    }

    private static Element copy(Element element, Duty duty, Options options, Optional<Stated<CatalogPart>> otherEnd) {
        return new Element(
                element.identity(),
                element.partLocation(),
                duty,
                element.temperature(),
                element.requiredLife(),
                options,
                otherEnd);
    }
}

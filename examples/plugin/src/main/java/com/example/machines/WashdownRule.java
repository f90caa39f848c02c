package com.example.machines;

import org.rotula.analysis.input.ElementKind;
import org.rotula.analysis.method.Calculation;
import org.rotula.analysis.method.Criterion;
import org.rotula.analysis.method.Rule;
import org.rotula.analysis.method.Sheet;
import org.rotula.catalog.Columns;
import org.rotula.model.units.Unit;

/** A joint of any maker that is cleaned with a jet of water needs seals. Both limits are made up. */
public final class WashdownRule implements Rule {
    private static final Unit MPA = Unit.of("MPa");
    private static final double SEALED_LIMIT = 5;
    private static final double OPEN_LIMIT = 0.5;
    private static final Criterion WASHDOWN = new Criterion(
            "example-washdown", "washdown pressure", "Choose a sealed part, or shield it.", "made up for this example");

    @Override
    public void check(Calculation calculation) {
        if (calculation.element().identity().kind() != ElementKind.JOINT) {
            return;
        }
        Sheet sheet = calculation.sheet();
        double limit = calculation.part().is(Columns.SEALED, "yes") ? SEALED_LIMIT : OPEN_LIMIT;
        sheet.setting("washdown", MPA)
                .ifPresent(stated -> sheet.atMost(WASHDOWN, stated.value(), limit, MPA, stated.location()));
    }
}

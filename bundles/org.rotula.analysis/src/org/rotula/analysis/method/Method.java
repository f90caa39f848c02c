package org.rotula.analysis.method;

import java.util.List;
import org.rotula.catalog.CatalogPart;

/**
 * A maker's way to calculate its parts, contributed through the extension point {@code org.rotula.analysis.methods}.
 * One instance serves all threads, so it keeps no state.
 *
 * <p>Whatever a method throws becomes an error that names it, and the element is then not a pass. The same holds where
 * it records no check, a value that is not finite, or no life for something that moves.
 */
public interface Method {
    /** The factors that a user may give for this part with {@code factor}. Any other is an error. */
    List<FactorType> factors(CatalogPart part);

    /** Calculates the element, and records every step and check. */
    void assess(Calculation calculation);
}

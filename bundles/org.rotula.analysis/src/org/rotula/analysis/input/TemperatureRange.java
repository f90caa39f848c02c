package org.rotula.analysis.input;

import org.rotula.model.problems.Location;
import org.rotula.model.units.Units;

/**
 * The operating temperature, in K.
 *
 * @param stated false where the design gives none, and room temperature is assumed
 */
public record TemperatureRange(double lowest, double highest, boolean stated, Location location) {
    /** The 20 °C of an element for which no temperature is given. */
    public static TemperatureRange room(Location element) {
        double room = Units.CELSIUS.toSi(20);
        return new TemperatureRange(room, room, false, element);
    }
}

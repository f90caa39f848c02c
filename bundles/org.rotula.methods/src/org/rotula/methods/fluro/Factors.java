package org.rotula.methods.fluro;

import java.util.List;
import org.rotula.analysis.method.FactorType;
import org.rotula.analysis.method.Table;

/** FLURO's factors, with the tables that they are read from. A user's own reading has to lie within the table. */
final class Factors {
    static final FactorType Y = new FactorType("Y", "axial factor", 0.8, 3);
    static final FactorType F_B = new FactorType("fB", "load factor", 0, 1);
    static final FactorType F_T = new FactorType("fT", "temperature factor", 0, 1);
    static final FactorType F_L = new FactorType("fL", "load direction factor", 0, 2.5);
    static final FactorType F_G = new FactorType("fG", "sliding factor", 0, 5);
    static final FactorType F_V = new FactorType("fv", "relubrication factor", 0, 6);
    static final List<FactorType> ALL = List.of(Y, F_B, F_T, F_L, F_G, F_V);

    /** Where table 2 ends. */
    static final double LARGEST_AXIAL_RATIO = 0.5;

    /** Table 2, over Fa/Fr. */
    static final Table AXIAL =
            Table.over(0.1, 0.2, 0.3, 0.4, LARGEST_AXIAL_RATIO).values(0.8, 1, 1.5, 2.5, 3);

    /** Table 9, over p in N/mm². */
    static final Table RELUBRICATION = Table.over(5, 10, 25, 40).values(6, 4, 3, 2);

    private static final Table.Heading CELSIUS = Table.over(80, 100, 150, 200, 250);
    private static final Table GREASED_TEMPERATURE = CELSIUS.values(1, 1, 1, 0.8, 0.5);
    private static final Table LINED_TEMPERATURE = CELSIUS.values(1, 1, 0.8, 0.5, 0.3);

    private static final Table.Heading LOAD_RATIO = Table.over(1.5, 2, 3, 4, 6, 8, 10, 15, 20);
    private static final Table GREASED_SLIDING = LOAD_RATIO.values(1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2.1, 2.4, 2.5);
    private static final Table LINED_SLIDING = LOAD_RATIO.values(1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.3, 4.7, 5.0);

    private Factors() {}

    /** Table 4, over the temperature in °C. */
    static Table temperature(SlidingPair pair) {
        return pair.isMaintenanceFree() ? LINED_TEMPERATURE : GREASED_TEMPERATURE;
    }

    /** Table 8, over C/F. */
    static Table sliding(SlidingPair pair) {
        return pair.isMaintenanceFree() ? LINED_SLIDING : GREASED_SLIDING;
    }
}

package org.rotula.benchmarks.ratios;

import java.util.List;

/** The designs that are measured. No two joints have the same load. */
final class Designs {
    /** A Stephenson six-bar with a rod end at each of three pins. */
    static final String SIX_BAR = """
            mechanism SixBar {
              gravity 9.81 m/s^2
              point A (0 mm, 0 mm)
              point B (0 mm, 50 mm)
              point C (200 mm, 160 mm)
              point D (240 mm, 0 mm)
              point E (100 mm, 220 mm)
              point F (380 mm, 300 mm)
              point G (420 mm, 100 mm)
              ground A, D, G
              link crank A, B { mass 1 kg }
              link plate B, C, E { mass 1 kg  inertia 0.004 kg*m^2 }
              link rocker C, D { mass 1 kg }
              link coupler E, F { mass 1 kg }
              link output F, G { mass 1 kg }
              drive crank rotate 60 rpm
              force output at F (-500 N, 0 N)
              joint near at E { part fluro "GASW 16"  require life 100 h }
              joint far at F { part fluro "GASW 16"  require life 100 h }
              joint knee at C { part fluro "GASW 16"  require life 100 h }
            }
            """;

    private static final List<String> KINDS = List.of("""
                part fluro "GIS 16"
                radial ±(base + %d N)
                swing 20° at 150 /min
                relubricate every 8 h
                require life 2000 h
            """, """
                part fluro "GASW 16"
                radial base .. %d N
                swing 30° at 60 /min
                tilt 3°
                require life 1000 h
            """, """
                part ina "GE 25 UK"
                radial %d N
                swing 40° at 20 /min
                require life 1000 h
            """);

    private Designs() {}

    /** One mechanism with that many joints, whose loads the design states. */
    static String joints(int count, int firstLoad) {
        StringBuilder text = new StringBuilder("mechanism Plant {\n  temperature 40 °C\n  let base = 100 N\n");
        for (int index = 0; index < count; index++) {
            String load = firstLoad + index / 10 + "." + index % 10;
            text.append("\n  joint j" + index + " {\n")
                    .append(KINDS.get(index % KINDS.size()).replace("%d", load))
                    .append("  }\n");
        }
        return text.append("}\n").toString();
    }
}

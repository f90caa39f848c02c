package org.rotula.model.units;

/** The units that methods use most. Any other is had from {@link Unit#of}. */
public final class Units {
    public static final Unit N = Unit.of("N");
    public static final Unit KN = Unit.of("kN");
    public static final Unit MM = Unit.of("mm");
    public static final Unit DEGREE = Unit.of("°");
    public static final Unit HOUR = Unit.of("h");
    public static final Unit PER_MINUTE = Unit.of("/min");
    public static final Unit RPM = Unit.of("rpm");
    public static final Unit CELSIUS = Unit.of("°C");
    public static final Unit KG = Unit.of("kg");
    public static final Unit N_PER_MM2 = Unit.of("N/mm^2");
    public static final Unit M_PER_S = Unit.of("m/s");
    public static final Unit MM_PER_S = Unit.of("mm/s");
    public static final Unit N_M = Unit.of("N*m");
    public static final Unit PERCENT = Unit.of("%");
    public static final Unit CYCLES = Unit.of("cycles");

    private Units() {}
}

package org.rotula.report.scene;

/** A colour by its purpose, with a value for light and for dark paper. */
public enum Ink {
    PAPER(0xffffff, 0x1f2226),
    TEXT(0x1c2127, 0xe6e8eb),
    MUTED(0x5c6670, 0xa3abb4),
    GRID(0xdfe3e8, 0x3a4047),
    OUTLINE(0x34495e, 0xb9c8d8),
    BODY(0xdbe5ef, 0x39485a),
    PASS(0x1a7f37, 0x57c877),
    WARNING(0x9a6700, 0xe8b339),
    FAIL(0xc62828, 0xff7b72),
    SERIES_1(0x0b62b5, 0x64aef5),
    SERIES_2(0xc75b00, 0xffa657),
    SERIES_3(0x00857a, 0x4fd1c0),
    SERIES_4(0x8250df, 0xc4a1ff);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** As 0xRRGGBB. */
    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }
}

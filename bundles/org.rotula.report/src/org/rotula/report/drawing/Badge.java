package org.rotula.report.drawing;

import org.rotula.analysis.result.Verdict;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Pen;
import org.rotula.report.scene.Xy;

/** The sign of a verdict, which differs in shape as well as in colour. */
public enum Badge {
    /** A circle with a tick. */
    PASS(Ink.PASS),
    /** A triangle with an exclamation mark. */
    INCOMPLETE(Ink.WARNING),
    /** A square with a cross. */
    FAIL(Ink.FAIL);

    private static final Pen SIGN = new Pen(Ink.PAPER, 1.7);

    private final Ink ink;

    Badge(Ink ink) {
        this.ink = ink;
    }

    /** Whatever is neither a plain pass nor a failure gets the triangle. */
    public static Badge of(Verdict verdict) {
        if (verdict == Verdict.PASS) {
            return PASS;
        }
        return verdict == Verdict.FAIL ? FAIL : INCOMPLETE;
    }

    /** Its colour. */
    public Ink ink() {
        return ink;
    }

    void draw(Canvas canvas, Xy at) {
        Pen rim = new Pen(Ink.PAPER, 1);
        if (this == PASS) {
            canvas.disc(rim, ink, at, 8);
            canvas.line(SIGN, at.plus(-3.5, 0), at.plus(-1, 3), at.plus(3.5, -3));
        } else if (this == INCOMPLETE) {
            canvas.polygon(rim, ink, at.plus(0, -10), at.plus(9.5, 7), at.plus(-9.5, 7));
            canvas.line(SIGN, at.plus(0, -3.5), at.plus(0, 1));
            canvas.line(SIGN, at.plus(0, 4), at.plus(0, 4.2));
        } else {
            canvas.bar(rim, ink, at.plus(-7.5, 0), at.plus(7.5, 0), 15);
            canvas.line(SIGN, at.plus(-3, -3), at.plus(3, 3));
            canvas.line(SIGN, at.plus(-3, 3), at.plus(3, -3));
        }
    }
}

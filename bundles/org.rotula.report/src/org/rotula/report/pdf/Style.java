package org.rotula.report.pdf;

import org.rotula.report.scene.Ink;

/** How text is set. Its size is in points. */
record Style(double size, Ink ink, boolean bold) {
    /** From one base line to the next. */
    double leading() {
        return 1.3 * size;
    }
}

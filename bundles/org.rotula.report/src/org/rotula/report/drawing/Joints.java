package org.rotula.report.drawing;

import java.util.List;
import org.rotula.analysis.result.Drawing;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.LinkageAssessment;

/** Finds the joints of a linkage among the elements of its file. */
final class Joints {
    private Joints() {}

    static List<ElementAssessment> at(Drawing.Pin pin, LinkageAssessment linkage, List<ElementAssessment> elements) {
        return elements.stream()
                .filter(element -> element.identity().mechanism().equals(linkage.mechanism()))
                .filter(element -> pin.joints().contains(element.identity().name()))
                .toList();
    }
}

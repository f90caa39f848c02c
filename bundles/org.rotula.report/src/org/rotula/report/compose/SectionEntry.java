package org.rotula.report.compose;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.IConfigurationElement;
import org.rotula.analysis.internal.registry.Installation;
import org.rotula.report.ReportSection;

/**
 * A contributed section.
 *
 * @param section makes an instance, and throws where it cannot
 */
record SectionEntry(String id, String plugin, String title, int position, Callable<ReportSection> section) {
    private static final int USUAL_POSITION = 650;

    /** In the order of the report. */
    static List<SectionEntry> installed() {
        return Installation.current().extensions("org.rotula.report.sections").stream()
                .map(SectionEntry::of)
                .sorted(Comparator.comparingInt(SectionEntry::position)
                        .thenComparing(SectionEntry::id)
                        .thenComparing(SectionEntry::plugin))
                .toList();
    }

    private static SectionEntry of(IConfigurationElement element) {
        String id = Objects.requireNonNullElse(element.getAttribute("id"), "");
        String title = Objects.requireNonNullElse(element.getAttribute("title"), id);
        String position = Objects.requireNonNullElse(element.getAttribute("position"), String.valueOf(USUAL_POSITION));
        String plugin = element.getContributor().getName();
        if (!position.matches("[1-9]\\d{2}")) {
            return new SectionEntry(id, plugin, title, USUAL_POSITION, () -> {
                throw new IllegalArgumentException(
                        "its position '" + position + "' is no whole number from 100 to 999");
            });
        }
        return new SectionEntry(id, plugin, title, Integer.parseInt(position), () ->
                (ReportSection) element.createExecutableExtension("class"));
    }
}

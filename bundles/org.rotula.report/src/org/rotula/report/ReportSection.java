package org.rotula.report;

/**
 * One chapter of a report, contributed to the extension point {@code org.rotula.report.sections}. The same code serves
 * HTML, PDF and XLSX.
 *
 * <p>The same input must give the same chapter, so a section reads neither the clock nor anything else of the machine.
 * If it throws or takes more than a minute, what it wrote is dropped, and the report names it and goes on.
 */
@FunctionalInterface
public interface ReportSection {
    /** Fills the chapter, which is left out if it stays empty. Each report uses a new instance. */
    void write(ReportInput input, Chapter chapter);
}

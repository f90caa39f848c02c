package org.rotula.cli.simulate;

import java.math.BigDecimal;
import java.util.List;
import org.rotula.analysis.result.Drawing;
import org.rotula.analysis.result.Frame;
import org.rotula.analysis.result.LinkageAssessment;
import org.rotula.analysis.result.LinkageRun;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Numbers;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/**
 * What {@code simulate} prints.
 *
 * @param poseOnly whether that is the drawn pose, not the cycle
 */
record Simulation(LinkageAssessment linkage, LinkageRun run, boolean poseOnly, List<Problem> problems) {
    Drawing drawing() {
        return linkage.drawing().orElseThrow();
    }

    List<Frame> frames() {
        return poseOnly ? List.of(run.drawn()) : run.frames();
    }

    Unit positionUnit() {
        return Unit.of(drawing().driveTurns() ? "deg" : "mm");
    }

    Unit effortUnit() {
        return drawing().driveTurns() ? Units.N_M : Units.N;
    }

    String effortName() {
        return drawing().driveTurns() ? "drive torque" : "drive force";
    }

    /** To the ninth decimal at most, which drops what rounding leaves of a zero. */
    static BigDecimal number(double value) {
        return Numbers.exact(Math.abs(value) < 1e3 ? Math.rint(value * 1e9) / 1e9 : value);
    }
}

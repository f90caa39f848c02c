package org.rotula.linkage.cycle;

import org.rotula.linkage.solver.Pose;

/** An extreme value and the pose in which it occurs. */
public record Peak(double value, Pose pose) {
    Peak negated() {
        return new Peak(-value, pose);
    }
}

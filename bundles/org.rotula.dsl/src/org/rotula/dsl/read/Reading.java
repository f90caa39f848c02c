package org.rotula.dsl.read;

import org.rotula.analysis.internal.registry.Installation;
import org.rotula.dsl.values.Evaluator;

/** What the readers of one design share: its values, and what is installed. */
public record Reading(Evaluator values, Installation installation) {}

package org.rotula.dsl.read;

import org.rotula.analysis.internal.registry.Installation;
import org.rotula.dsl.data.DataFiles;
import org.rotula.dsl.memory.Memory;
import org.rotula.dsl.values.Evaluator;

/** What the readers of one design share: its values, what is installed, its data files and earlier results. */
public record Reading(Evaluator values, Installation installation, DataFiles files, Memory memory) {}

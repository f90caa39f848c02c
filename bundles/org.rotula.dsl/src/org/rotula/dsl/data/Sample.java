package org.rotula.dsl.data;

/**
 * When and where a row was recorded.
 *
 * @param time in s; where the file has no time, the samples count as one second apart
 * @param interval since the sample before
 */
record Sample(int line, double time, double interval) {}

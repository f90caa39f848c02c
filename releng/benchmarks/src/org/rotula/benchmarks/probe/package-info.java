/** A bundle that says on standard output when a workbench is ready, and then closes it. */
package org.rotula.benchmarks.probe;

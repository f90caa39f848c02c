/** Measures the product beside its baselines. It is no part of the product. */
package org.rotula.benchmarks.ratios;

/** JMH benchmarks. They are no part of the product. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.benchmarks;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

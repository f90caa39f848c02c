/** Runs methods and rules on an element and turns their records into its assessment. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.analysis.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

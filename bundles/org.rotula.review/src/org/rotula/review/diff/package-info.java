/** Compares two sets of results by meaning, and finds the cause of each difference. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.review.diff;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The results of a check as plain facts, and the file that stores them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.review.baseline;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

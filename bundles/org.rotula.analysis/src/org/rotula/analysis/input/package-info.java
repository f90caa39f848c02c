/** What a method is given: an element and its duty, in SI, each value with the place where the user stated it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.analysis.input;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

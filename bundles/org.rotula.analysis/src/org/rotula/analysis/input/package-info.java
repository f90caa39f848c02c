/**
 * What a method is given: an element and its duty, in SI, each value with the place where the user stated it.
 *
 * <p>Rotula makes these records, and a later release may give them more components. So their constructors and static
 * factories are not API.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.analysis.input;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

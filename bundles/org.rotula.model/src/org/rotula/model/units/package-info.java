/** Dimensions, units and quantities. Every value inside Rotula is in SI. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.model.units;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

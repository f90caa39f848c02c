/** Unibal's method for its rod ends and spherical bearings, in daN, mm and m/min. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.methods.unibal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

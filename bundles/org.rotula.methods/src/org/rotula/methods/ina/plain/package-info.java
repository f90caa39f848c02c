/** INA's methods for the spherical plain bearings, bushes and rod ends of its ELGES catalogue 238. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.methods.ina.plain;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

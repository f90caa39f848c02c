/** Writes a design's EMF model for other modelling tools. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.review.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

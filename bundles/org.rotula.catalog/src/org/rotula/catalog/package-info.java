/** The parts of a catalog, as methods and rules see them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.catalog;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads a catalog's CSV files into the EMF model, and finds parts in it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.catalog.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

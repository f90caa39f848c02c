/** Looks for values in a catalog that are not plausible. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.catalog.internal.audit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

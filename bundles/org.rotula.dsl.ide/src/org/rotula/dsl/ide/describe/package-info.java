/** Hovers, and the summary above each element. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.dsl.ide.describe;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

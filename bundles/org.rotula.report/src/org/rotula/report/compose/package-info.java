/** Puts a report together from its sections, and writes it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.report.compose;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

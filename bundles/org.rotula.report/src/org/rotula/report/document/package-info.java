/** A report's contents, from which each file format is written. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.report.document;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

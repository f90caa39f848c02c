/** The charts, linkage drawings and part sketches that reports and the workbench share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.report.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

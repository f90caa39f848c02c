/** The commands baseline, diff and export. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.cli.review;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

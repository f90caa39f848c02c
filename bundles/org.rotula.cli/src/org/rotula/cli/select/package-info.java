/** The command that finds the parts which pass for an element. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.cli.select;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

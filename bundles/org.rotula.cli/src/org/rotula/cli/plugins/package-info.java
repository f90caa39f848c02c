/** The commands that list, install and remove plug-ins. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.cli.plugins;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

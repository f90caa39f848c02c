/** The command that prints the motion and the forces of a linkage. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.cli.simulate;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

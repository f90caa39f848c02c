/** What Rotula has to say about a place in a file. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.model.problems;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

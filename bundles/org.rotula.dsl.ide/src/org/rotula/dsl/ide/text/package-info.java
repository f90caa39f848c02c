/** Finds out what stands at a place in a text, which may be broken. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.dsl.ide.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the editor services answer, as plain data. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.dsl.ide.answers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

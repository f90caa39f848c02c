/** What a method or a rule implements, and the sheet on which it records its work. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.analysis.method;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

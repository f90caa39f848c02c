/** What the methods of several makers share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.methods.common;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reading text files, and putting numbers and suggestions into words. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.model.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

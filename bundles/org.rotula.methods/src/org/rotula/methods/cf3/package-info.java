/** The sizing of CF3 cam indexers. Formulas carry the maker's numbers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.methods.cf3;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

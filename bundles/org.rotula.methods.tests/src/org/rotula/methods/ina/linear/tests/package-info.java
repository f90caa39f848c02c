/** Tests of the guides, from the statement to the verdict. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.methods.ina.linear.tests;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

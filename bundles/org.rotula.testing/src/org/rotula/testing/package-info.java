/** What the tests of several bundles share. It is not part of the product. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.testing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Sets up the Xtext language of .mech files. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.dsl;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

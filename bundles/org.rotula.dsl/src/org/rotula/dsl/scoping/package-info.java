/** Finds what a name stands for. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.dsl.scoping;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

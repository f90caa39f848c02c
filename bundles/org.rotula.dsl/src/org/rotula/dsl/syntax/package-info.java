/** Cuts a design's text into tokens, parses it past its errors, and words those errors. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.dsl.syntax;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

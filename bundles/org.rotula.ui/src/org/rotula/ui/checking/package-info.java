/** Keeps the assessment and the markers of each design up to date. */
@NonNullByDefault({RETURN_TYPE})
package org.rotula.ui.checking;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

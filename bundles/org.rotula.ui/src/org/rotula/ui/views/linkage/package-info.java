/** The views of a linkage in motion. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.ui.views.linkage;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

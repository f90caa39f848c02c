/** The views in which a part is chosen. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.ui.views.parts;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

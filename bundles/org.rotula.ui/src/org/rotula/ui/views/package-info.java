/** The views around the editor. */
@NonNullByDefault({RETURN_TYPE})
package org.rotula.ui.views;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

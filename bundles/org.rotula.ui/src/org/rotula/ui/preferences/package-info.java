/** What the user can choose. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.ui.preferences;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

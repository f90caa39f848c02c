/** What a new user meets first: the welcome page and the wizard for a new design. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.ui.start;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

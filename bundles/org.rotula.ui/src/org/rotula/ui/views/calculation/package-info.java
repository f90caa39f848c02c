/** The view of one element's calculation. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.ui.views.calculation;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

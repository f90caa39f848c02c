/** What the views share: the selection, tables, text, drawings and background work. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.ui.views.common;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

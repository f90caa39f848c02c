/** What the Generic Editor needs to know about designs. */
@NonNullByDefault({RETURN_TYPE})
package org.rotula.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

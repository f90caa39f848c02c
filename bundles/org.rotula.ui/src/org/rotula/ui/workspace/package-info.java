/** Brings the user's files into the workspace, and opens them. */
@NonNullByDefault({RETURN_TYPE})
package org.rotula.ui.workspace;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

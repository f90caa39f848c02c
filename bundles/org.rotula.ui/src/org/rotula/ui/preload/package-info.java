/** Loads the classes of the start on another core, before they are asked for. */
@NonNullByDefault({RETURN_TYPE})
package org.rotula.ui.preload;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

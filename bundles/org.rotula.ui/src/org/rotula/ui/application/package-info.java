/** The application, its window and its menus. */
@NonNullByDefault({RETURN_TYPE})
package org.rotula.ui.application;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

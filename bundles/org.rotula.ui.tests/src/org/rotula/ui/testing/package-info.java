/** Drives the running workbench, and tests the product as a whole. */
@NonNullByDefault({RETURN_TYPE})
package org.rotula.ui.testing;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

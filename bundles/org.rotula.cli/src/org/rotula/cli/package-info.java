/** The command line. It shows assessments and catalogs, and calculates nothing. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

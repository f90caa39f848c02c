/** The editor services, for the workbench and the language server alike. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.dsl.ide;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

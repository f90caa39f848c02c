/** The language server: Xtext's, with the answers of the checker and the editor services. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.dsl.ide.server;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tests of duties from recordings and tables of load cases. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.dsl.data.tests;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

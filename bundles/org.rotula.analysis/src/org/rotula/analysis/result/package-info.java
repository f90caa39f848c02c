/**
 * The assessment: immutable data that every front end shows and none calculates.
 *
 * <p>Rotula makes these records, and a later release may give them more components. So their constructors and static
 * factories are not API, apart from those of {@link Amount} and {@link Figure}.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.analysis.result;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The comparison with a baseline, and the writing of a report. */
@NonNullByDefault(RETURN_TYPE)
package org.rotula.ui.views.review;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

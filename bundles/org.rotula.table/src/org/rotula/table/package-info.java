/** Streams the rows of CSV files and XLSX workbooks, and reads their headings and numbers as people write them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rotula.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;

package org.rotula.catalog;

import java.util.Optional;

/**
 * A cell that a company's catalog gives a part.
 *
 * @param value as text, with its unit
 * @param origin the company's source, file and line
 * @param replaced the value that the part had before, where it had one
 */
public record CompanyCell(String column, String value, String origin, Optional<String> replaced) {}

package org.hinfmin.io.table.internal;

/**
 * How a table is written.
 *
 * @param separator a comma or a semicolon, a tab, or a space for any run of spaces and tabs
 * @param headings the number of lines before the numbers, without comments and empty rows
 */
record Dialect(char separator, int headings) {}

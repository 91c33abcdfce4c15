package org.arboretum.site.formula;

/**
 * Some TeX, without its delimiters.
 *
 * @param display whether it is set apart on a line of its own
 */
public record Formula(String tex, boolean display) {}

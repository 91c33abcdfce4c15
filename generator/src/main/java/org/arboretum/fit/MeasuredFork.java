package org.arboretum.fit;

import java.util.List;

/**
 * A fork, and where it came from.
 *
 * @param line the line of the table that gives its parent's width, from 1
 * @param groups what the table says it belongs to, in lower case, such as "species=apple"
 */
public record MeasuredFork(int line, Fork fork, List<String> groups) {}

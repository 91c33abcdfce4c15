package org.arboretum.tree;

import org.arboretum.message.Message;

/**
 * A tree worth starting from.
 *
 * @param values the part of the text form after the question mark, such as {@code e=5&b=1.5}
 */
public record Preset(Message title, String values) {}

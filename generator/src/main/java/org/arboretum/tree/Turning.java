package org.arboretum.tree;

import org.arboretum.param.Parameter;

/**
 * The two angles, in degrees, from which a tree in space is seen. Dragging the picture moves them.
 *
 * @param yaw grows as the tree's near side moves to the right; its slider spans one whole turn
 * @param pitch grows as the tree's near side moves down
 */
public record Turning(Parameter yaw, Parameter pitch) {}

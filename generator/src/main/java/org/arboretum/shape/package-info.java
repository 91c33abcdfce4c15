/** Curved strokes and contours, and lists of them that can be culled. */
package org.arboretum.shape;

/** Writes a tree as an SVG file. */
package org.arboretum.svg;

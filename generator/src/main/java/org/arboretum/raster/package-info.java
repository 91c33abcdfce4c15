/** Draws a tree as pixels, one tile at a time. */
package org.arboretum.raster;

/** Boxes, maps, hulls and clipping on the plane. */
package org.arboretum.geometry;

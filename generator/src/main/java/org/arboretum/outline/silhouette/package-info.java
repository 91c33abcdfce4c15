/** Paints a drawing's marks on a fine grid, and finds the outline of the shape that a person sees there. */
package org.arboretum.outline.silhouette;

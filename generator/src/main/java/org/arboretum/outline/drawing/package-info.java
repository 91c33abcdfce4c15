/** Reads an SVG file into the marks that it paints, following its styles, clones, viewports, clips and masks. */
package org.arboretum.outline.drawing;

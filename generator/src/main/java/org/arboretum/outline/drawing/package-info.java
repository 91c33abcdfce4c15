/**
 * Reads an SVG file into the marks that it paints, following its styles, clones, viewports, clips and masks. Only a host
 * calls it, and never a family, so that arboretum.js can leave it out.
 */
package org.arboretum.outline.drawing;

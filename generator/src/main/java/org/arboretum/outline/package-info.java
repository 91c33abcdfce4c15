/** Simple polygons, and reading one from corners, path data or an SVG file. */
package org.arboretum.outline;

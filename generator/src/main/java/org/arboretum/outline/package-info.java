/** Simple polygons, and reading one from the corners or path data in a link. */
package org.arboretum.outline;

/** What lies on a live picture: solving the drag of a handle, drawing measures, and tracing a point. */
package org.arboretum.overlay;

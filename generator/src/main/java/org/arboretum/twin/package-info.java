/** A real tree's twin: forks marked on a photo, the bark's edges, and the tree T(e, b, α, v) that they give. */
package org.arboretum.twin;

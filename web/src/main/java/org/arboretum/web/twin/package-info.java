/** The page on which forks are marked on a photo, and the tree's twin is grown. */
package org.arboretum.web.twin;

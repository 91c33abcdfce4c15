/** Shows a tree on a canvas, with its zoom, its diagrams and a pinned tree. */
package org.arboretum.web.picture;

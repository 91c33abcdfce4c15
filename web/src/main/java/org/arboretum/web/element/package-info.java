/** The fractal-tree element, and its API for scripts and framing pages. */
package org.arboretum.web.element;

/** The handles, measures and traces that lie on a live picture, and the menu that chooses them. */
package org.arboretum.web.overlay;

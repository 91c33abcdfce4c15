/** Samples a tree's animation, and encodes its frames as a GIF or an animated PNG. */
package org.arboretum.site.animation;

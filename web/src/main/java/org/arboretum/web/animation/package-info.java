/** Choosing an animation or a sweep, and making a GIF or a video of it. */
package org.arboretum.web.animation;

/** Gao's trees that fill an outline, and the screens carved from them. */
package org.arboretum.family.window;

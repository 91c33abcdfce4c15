/** Colours as ints, and the named palettes. */
package org.arboretum.colour;

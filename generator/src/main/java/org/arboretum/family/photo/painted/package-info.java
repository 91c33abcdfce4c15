/** The built-in blocks, which are formulas and need no file. */
package org.arboretum.family.photo.painted;

/** The figures that several families share, so that each means the same everywhere. */
package org.arboretum.figures;

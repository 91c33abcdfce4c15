/** Labelled drawings and charts that explain a tree, as svg elements. */
package org.arboretum.diagram;

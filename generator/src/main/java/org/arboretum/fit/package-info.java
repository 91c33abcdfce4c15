/** The exponent of a tree's branching, fitted to its forks or to its diameters, with checks and charts. */
package org.arboretum.fit;

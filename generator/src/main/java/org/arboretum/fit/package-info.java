/** Reads tables of branch diameters, and fits the exponent of their power law. */
package org.arboretum.fit;

/** Tables of diameters, and the fit of their exponent. */
package org.arboretum.fit;

/** The Measure page, which gathers diameters and shows the fit of their exponent. */
package org.arboretum.web.measure;

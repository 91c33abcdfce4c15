/** Draws sweeps of parameters as labelled pictures for machine learning. */
package org.arboretum.site.dataset;

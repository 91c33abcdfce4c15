/** Lays out a grown plant, and paints it in its season and wind. */
package org.arboretum.family.plant.artwork;

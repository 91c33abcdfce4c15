/** Reads scores files, and ranks and charts their trees. */
package org.arboretum.site.scores;

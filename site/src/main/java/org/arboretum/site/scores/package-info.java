/** Reads scores files, compares them, and makes their rankings and charts. */
package org.arboretum.site.scores;

/** Reads and writes the CSV tables of scores and datasets. */
package org.arboretum.site.csv;

/** Finds the delimiter of CSV and similar text, and splits the text into rows. */
package org.arboretum.csv;

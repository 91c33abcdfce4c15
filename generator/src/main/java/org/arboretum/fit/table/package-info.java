/** Tables of diameters, forks and branches as people save and paste them, with an account of every row. */
package org.arboretum.fit.table;

/**
 * Tables of diameters, forks and branches as people save and paste them, with an account of every row. They are read
 * here, and not with the site's other tables, because the Measure page needs them too.
 */
package org.arboretum.fit.table;

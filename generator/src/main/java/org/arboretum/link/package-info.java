/** The list of families, and the one reader of links and their options. */
package org.arboretum.link;

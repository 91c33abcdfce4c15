/** The languages that a site speaks: their files, their plurals and their numbers. */
package org.arboretum.site.language;

/** Writes a site's changed files into its folder, under a manifest and a lock. */
package org.arboretum.site.output;

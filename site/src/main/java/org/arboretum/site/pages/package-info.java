/** Plans a site's pages and pictures, and fills the theme's templates. */
package org.arboretum.site.pages;

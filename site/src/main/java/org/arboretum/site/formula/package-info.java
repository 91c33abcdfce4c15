/** Typesets TeX with KaTeX while the site is built, into HTML that needs no script and no style attribute. */
package org.arboretum.site.formula;

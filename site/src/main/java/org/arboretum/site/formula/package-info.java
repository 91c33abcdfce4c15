/**
 * Typesets TeX with KaTeX while the site is built, into HTML that needs no script and no style attribute. A formula is
 * typeset only when its file is validated or its page is made, so a rebuild with no change never starts the engine.
 */
package org.arboretum.site.formula;

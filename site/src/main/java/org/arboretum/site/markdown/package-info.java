/** Turns the content's Markdown and TeX into HTML and MathML. */
package org.arboretum.site.markdown;

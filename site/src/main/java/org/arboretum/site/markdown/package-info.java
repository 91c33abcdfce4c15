/** Turns the content's Markdown into HTML, and finds its formulas, links and headings. */
package org.arboretum.site.markdown;

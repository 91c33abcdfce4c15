/** Reads a content folder into checked galleries, sections and trees. */
package org.arboretum.site.content;

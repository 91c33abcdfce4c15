/** What a family's own editor and the playground offer each other. */
package org.arboretum.web.editor;

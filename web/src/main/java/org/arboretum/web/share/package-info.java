/** Copying a link, saving a file and embedding a tree in a course. */
package org.arboretum.web.share;

/** The photo editor, in which strokes cut a photo out, and handles place its joints. */
package org.arboretum.web.editor.photo;

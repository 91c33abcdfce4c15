/** The photo editor, which crops a photo, cuts it out and places its joints. */
package org.arboretum.web.editor.photo;

/** The outline editor, which draws and reshapes a window tree's outline. */
package org.arboretum.web.editor.window;

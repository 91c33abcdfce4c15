/** What a tree draws into, and the textures that it may draw. */
package org.arboretum.draw;

/** Reads a user's photo, and holds it for zooming and drawing on. */
package org.arboretum.web.easel;

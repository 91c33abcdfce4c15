/** Typed access to the browser: elements, events, canvases, files and scheduling. */
package org.arboretum.web.dom;

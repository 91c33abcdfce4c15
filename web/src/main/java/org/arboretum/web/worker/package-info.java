/** Runs the render service in the page's workers, or else in time slices, and shares requests among them. */
package org.arboretum.web.worker;

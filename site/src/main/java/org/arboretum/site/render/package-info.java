/** Grows trees from files and draws them, on every core. */
package org.arboretum.site.render;

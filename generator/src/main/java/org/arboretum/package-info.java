/** The library's public interface, and the only package that is promised to last. */
package org.arboretum;

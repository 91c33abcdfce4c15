/** Encodes PNG files, in full colour or with a reduced palette. */
package org.arboretum.site.png;

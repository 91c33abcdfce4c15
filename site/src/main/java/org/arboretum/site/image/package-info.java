/** Decodes users' picture files, upright and in sRGB. */
package org.arboretum.site.image;

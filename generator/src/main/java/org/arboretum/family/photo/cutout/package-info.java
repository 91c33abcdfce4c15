/** Removes a photograph's background. */
package org.arboretum.family.photo.cutout;

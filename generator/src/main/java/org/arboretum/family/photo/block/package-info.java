/** A block, its silhouette, and the base and joints that lie on it. */
package org.arboretum.family.photo.block;

/** Finds a cut-out's base and joints. */
package org.arboretum.family.photo.joints;

/** Fathauer's model: a block that carries copies of itself on its joints. */
package org.arboretum.family.photo;

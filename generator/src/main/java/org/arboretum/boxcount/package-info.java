/** Box counting: how many squares of a grid a tree meets, and what dimension that suggests. */
package org.arboretum.boxcount;

/** The branching tree in three dimensions, with round limbs, leaves and light. The definitions are ours, not the paper's. */
package org.arboretum.family.branching.spatial;

/** Burns's model: nodes that fork, flower or sleep by chance. */
package org.arboretum.family.plant.growth;

/** The garden family: many plants in one landscape. */
package org.arboretum.family.plant.garden;

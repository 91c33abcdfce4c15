/** The plant family, which joins a growth to its artwork. */
package org.arboretum.family.plant;

/** Gao's V trees. */
package org.arboretum.family.vee;

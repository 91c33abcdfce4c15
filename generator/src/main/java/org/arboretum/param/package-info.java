/** The declarations of a family's parameters, and the checks on their values. */
package org.arboretum.param;

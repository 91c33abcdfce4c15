/** A tree's controls, and their layouts in the playground and in another's page. */
package org.arboretum.web.controls;

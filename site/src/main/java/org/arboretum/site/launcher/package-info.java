/** What the jar does for the launcher scripts in src/launcher. */
package org.arboretum.site.launcher;

/** How finely a tree is drawn: the level of detail, and what is visible. */
package org.arboretum.detail;

/** What a tree is: its family, its values, and the model that grows from them. */
package org.arboretum.tree;

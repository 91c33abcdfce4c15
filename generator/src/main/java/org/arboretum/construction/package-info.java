/** What a family declares of its first fork: the handles that drag it, and the measures that can be shown on it. */
package org.arboretum.construction;

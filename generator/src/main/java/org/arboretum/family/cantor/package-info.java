/** TGlad's trees that are made only of forks. */
package org.arboretum.family.cantor;

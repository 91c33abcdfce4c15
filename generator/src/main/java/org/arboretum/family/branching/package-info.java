/** The trees T(e, b, α, v) of Ruta, Mio and Damiani. */
package org.arboretum.family.branching;

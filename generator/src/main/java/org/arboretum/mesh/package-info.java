/** Triangle meshes, the surface of a union of solids, and the .glb and .stl files that hold them. */
package org.arboretum.mesh;

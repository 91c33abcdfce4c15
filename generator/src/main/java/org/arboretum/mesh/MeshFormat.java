package org.arboretum.mesh;

/** A kind of 3D file. */
public enum MeshFormat {
    /** Coloured, with foliage, for Blender and viewers. */
    GLB("glb", "model/gltf-binary", 2_000_000),
    /** One solid piece, for a printer. */
    STL("stl", "model/stl", 3_000_000);

    public final String extension;
    public final String mediaType;

    /** The budget, unless the user gives another. */
    final int usualTriangles;

    MeshFormat(String extension, String mediaType, int usualTriangles) {
        this.extension = extension;
        this.mediaType = mediaType;
        this.usualTriangles = usualTriangles;
    }
}

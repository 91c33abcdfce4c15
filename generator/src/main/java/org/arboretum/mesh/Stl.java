package org.arboretum.mesh;

/** Writes binary STL. */
public final class Stl {
    /** It must not start with "solid", or readers take the file for text. */
    private static final String HEADER = "Arboretum;units=mm;up=z";

    private static final int HEADER_BYTES = 80;
    private static final int FACET_BYTES = 50;

    private Stl() {}

    /**
     * The whole file.
     *
     * @param closed a closed surface, which always has an even number of triangles, so that the file fills whole words
     */
    public static int[] words(Mesh closed) {
        LittleEndian file = new LittleEndian(HEADER_BYTES + 4 + FACET_BYTES * closed.triangles());
        file.ascii(HEADER, HEADER_BYTES).uint32(closed.triangles());
        for (int triangle = 0; triangle < closed.triangles(); triangle++) {
            file.floats(closed.normal(triangle).unit());
            for (int which = 0; which < 3; which++) {
                file.floats(closed.position(closed.corner(triangle, which)));
            }
            file.uint16(0);
        }
        return file.words();
    }
}

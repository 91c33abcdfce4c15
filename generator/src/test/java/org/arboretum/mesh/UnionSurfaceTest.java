package org.arboretum.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.arboretum.geometry.Vector3;
import org.junit.jupiter.api.Test;

class UnionSurfaceTest {
    @Test
    void twoBallsThatOverlapMakeOnePieceWithTheVolumeOfTheirUnion() {
        PrintedSolid solid = surface(ball(0, 0, 12, 12), ball(12, 0, 12, 12)).assertOneClosedShell();
        double lens = Math.PI * (4 * 12 + 12) * 12 * 12 / 12;

        assertThat(solid.volume()).isCloseTo(2 * 4 * Math.PI / 3 * Math.pow(12, 3) - lens, withinPercentage(0.7));
        assertThat(solid.crossings()).isZero();
    }

    @Test
    void aRoundConeIsAFrustumBetweenTwoCaps() {
        // The side leans by 30°, so it touches the balls 7 and 3 above their centres.
        PrintedSolid solid = surface(new RoundCone(new Vector3(0, 0, 14), 14, new Vector3(0, 0, 30), 6));
        double frustum = Math.PI * 12 / 3 * (147 + 63 + 27);
        double caps = Math.PI / 3 * (21 * 21 * (3 * 14 - 21) + 3 * 3 * (3 * 6 - 3));

        assertThat(solid.volume()).isCloseTo(frustum + caps, withinPercentage(0.7));
    }

    @Test
    void theGroundCutsFlatAndWhatFloatsOrIsHollowGoes() {
        Solid hollow = (x, y, z) ->
                Math.max(ball(0, 0, 0, 20).distance(x, y, z), -ball(0, 0, 9, 5).distance(x, y, z));
        PrintedSolid solid = surface(hollow, ball(0, 0, 30, 4)).assertOneClosedShell();

        assertThat(solid.volume()).isCloseTo(2 * Math.PI / 3 * Math.pow(20, 3), withinPercentage(0.3));
        assertThat(solid.vertices.stream().mapToDouble(Vector3::z).min()).hasValue(0);
    }

    /** Noise brings up every case of a cube, with the ambiguous ones that a smooth solid seldom has. */
    @Test
    void theSurfaceOfNoiseIsClosedAndDoesNotCutItself() {
        double[] noise = new Random(1).doubles(16 * 16 * 16, -0.7, 0.7).toArray();
        Solid sponge = (x, y, z) -> {
            double beyond = Math.max(Math.max(Math.abs(x), Math.abs(y)) - 7.5, z - 15);
            return beyond > 0 ? beyond : z < 1 ? -0.5 : noise[(int) (x + 8) + 16 * (int) (y + 8) + 256 * (int) z];
        };
        PrintedSolid solid = surface(sponge).assertOneClosedShell();

        assertThat(solid.triangles.length).isGreaterThan(10_000);
        assertThat(solid.crossings()).isZero();
    }

    @Test
    void theCheckForCrossingsFindsTwoTetrahedraInEachOther() {
        Mesh mesh = new Mesh();
        for (double shift : new double[] {0, 0.2}) {
            int first = mesh.vertices();
            for (int corner = 0; corner < 4; corner++) {
                mesh.addVertex(
                        new Vector3(
                                shift + (corner == 1 ? 1 : 0),
                                shift + (corner == 2 ? 1 : 0),
                                shift + (corner == 3 ? 1 : 0)),
                        0);
            }
            for (int[] face : new int[][] {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}}) {
                mesh.addTriangle(first + face[0], first + face[1], first + face[2]);
            }
        }

        assertThat(new PrintedSolid(Stl.words(mesh)).crossings()).isPositive();
    }

    private static Solid ball(double x, double y, double z, double radius) {
        return new RoundCone(new Vector3(x, y, z), radius, new Vector3(x, y, z), radius);
    }

    private static PrintedSolid surface(Solid... solids) {
        UnionSurface surface = new UnionSurface(List.of(solids), 40);
        while (!surface.advance()) {
            assertThat(surface.progress()).isBetween(0.0, 1.0);
        }
        return new PrintedSolid(Stl.words(surface.mesh()));
    }
}

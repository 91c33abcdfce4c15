package org.arboretum.raster;

import org.arboretum.draw.Pixels;
import org.arboretum.draw.ShapeSink;
import org.arboretum.draw.Texture;
import org.arboretum.draw.TextureSink;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Viewport;

/** Takes shapes in a tree's coordinates, and picks the brush that lays each on a tile. */
final class TileSink implements ShapeSink, TextureSink {
    /** Bars no longer than this many pixels become a point. */
    private static final double POINT = 0.7;
    /** Shapes up to this many pixels across become a speck. */
    private static final double SPECK = 1.3;
    /** Bars thinner than this many pixels could slip between the samples. */
    private static final double HAIR = 0.15;
    /** Ink is clumped, so it goes on a square a little smaller than its disc: this is the half side over the radius. */
    private static final double CLUMP = 0.65;

    private final InkBrush inks;
    private final BarBrush bars;
    private final PolygonBrush polygons;
    private final PictureBrush pictures;
    private double left;
    private double top;
    private double scale = 1;

    private int pixelsLooked;

    TileSink(Tile tile) {

        inks = new InkBrush(tile);
        bars = new BarBrush(tile);
        polygons = new PolygonBrush(tile);
        pictures = new PictureBrush(tile);
    }

    /** Starts on a tile that shows this part of the plane. */
    void aim(Viewport viewport) {
        scale = viewport.scale();
        left = viewport.left();
        top = viewport.top();
        pixelsLooked = 0;
    }

    /** The pixels that larger shapes have cost since the last call. */
    int takePixelsLooked() {
        int looked = pixelsLooked;
        pixelsLooked = 0;
        return looked;
    }

    @Override
    public void bar(double x, double y, double dx, double dy, double elongation, int colour) {
        double column = (x - left) * scale;
        double row = (top - y) * scale;
        double baseX = dx * scale;
        double baseY = -dy * scale;
        double sideX = elongation * baseY;
        double sideY = -elongation * baseX;
        double baseSquared = baseX * baseX + baseY * baseY;
        double area = baseSquared * elongation;
        double sideSquared = area * elongation;
        if (baseSquared < POINT * POINT && sideSquared < POINT * POINT) {
            inks.point(column + (baseX + sideX) / 2, row + (baseY + sideY) / 2, area, colour);
        } else if (baseSquared + sideSquared < SPECK * SPECK && area < 0.5) {
            inks.speck(column + (baseX + sideX) / 2, row + (baseY + sideY) / 2, area, colour);
        } else if (baseSquared < HAIR * HAIR) {
            inks.hairline(column + baseX / 2, row + baseY / 2, sideX, sideY, area, colour);
        } else if (sideSquared < HAIR * HAIR) {
            inks.hairline(column + sideX / 2, row + sideY / 2, baseX, baseY, area, colour);
        } else {
            pixelsLooked += bars.fill(column, row, baseX, baseY, elongation, colour);
        }
    }

    @Override
    public void polygon(double[] points, int corners, int colour) {
        pixelsLooked += polygons.fill(points, corners, left, top, scale, colour);
    }

    @Override
    public void ink(double x, double y, double radius, double area, int colour) {
        double column = (x - left) * scale;
        double row = (top - y) * scale;
        double pixels = area * scale * scale;
        double half = radius * scale * CLUMP;
        if (pixels > 4 * half * half) {
            half = Pixels.lesser(Math.sqrt(pixels) / 2, radius * scale);
        }
        if (2 * half < SPECK && pixels < 1) {
            inks.speck(column, row, pixels, colour);
        } else {
            inks.patch(column, row, half, pixels, colour);
        }
    }

    @Override
    public void dot(double x, double y, double area, int colour) {
        inks.square((x - left) * scale, (top - y) * scale, area * scale * scale, colour);
    }

    @Override
    public void texture(Texture texture, Affine placement) {
        Affine onTile = new Affine(
                (placement.x() - left) * scale,
                (top - placement.y()) * scale,
                placement.ux() * scale,
                -placement.uy() * scale,
                placement.vx() * scale,
                -placement.vy() * scale);
        pixelsLooked += pictures.lay(texture, onTile);
    }
}

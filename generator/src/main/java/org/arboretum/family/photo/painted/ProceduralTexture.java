package org.arboretum.family.photo.painted;

import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Mipmap;
import org.arboretum.draw.Premultiplied;
import org.arboretum.draw.Sampler;
import org.arboretum.draw.Texture;

/**
 * A picture that is a formula, so it is sharp at any size. Where it is seen small, a copy painted beforehand is used,
 * which is quicker and properly averaged.
 */
public final class ProceduralTexture implements Texture {
    static final int SIDE = 1024;

    private final Shader shader;
    private final double reduction;
    private final double shrink;
    private final Mipmap small;

    /** Gives the premultiplied colour around a point, without detail finer than the footprint. */
    @FunctionalInterface
    interface Shader {
        Sampler sampler(double footprint);
    }

    /** @param side that of the small copy */
    ProceduralTexture(Shader shader, int side) {
        this.shader = shader;
        reduction = (double) SIDE / side;
        shrink = (double) side / SIDE;
        Bitmap bitmap = new Bitmap(side, side);
        Sampler painter = shader.sampler(reduction);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int colour = painter.sample((column + 0.5) * reduction, (row + 0.5) * reduction);
                bitmap.pixels()[row * side + column] = colour == 0 ? 0 : Premultiplied.straight(colour);
            }
        }
        small = Mipmap.of(bitmap);
    }

    @Override
    public int width() {
        return SIDE;
    }

    @Override
    public int height() {
        return SIDE;
    }

    @Override
    public boolean isClear(double column, double row, double reach) {
        return small.isClear(column * shrink, row * shrink, reach * shrink + 1);
    }

    @Override
    public int sample(double column, double row, double footprint) {
        return sampler(footprint).sample(column, row);
    }

    @Override
    public Sampler sampler(double footprint) {
        if (footprint < reduction) {
            Sampler painter = shader.sampler(footprint);
            return (column, row) -> isClear(column, row, 0) ? 0 : painter.sample(column, row);
        }
        Sampler reduced = small.sampler(footprint / reduction);
        return (column, row) -> reduced.sample(column * shrink, row * shrink);
    }
}

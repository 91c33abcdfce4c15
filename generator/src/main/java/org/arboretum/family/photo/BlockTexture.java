package org.arboretum.family.photo;

import org.arboretum.colour.Colours;
import org.arboretum.draw.PngDataUrl;
import org.arboretum.draw.Premultiplied;
import org.arboretum.draw.Sampler;
import org.arboretum.draw.Texture;
import org.arboretum.family.photo.painted.ProceduralTexture;
import org.arboretum.geometry.Affine;
import org.jspecify.annotations.Nullable;

/**
 * The block as it looks at one depth, with its seams and its tint. Both are worked out as it is sampled, so dragging
 * a joint or a slider prepares no picture. It has a margin all round, for a foot that passes the picture's edge.
 */
final class BlockTexture implements Texture {
    private static final double FINEST_IN_SVG = 0.5;

    private final Rule rule;
    private final int depth;
    private final boolean bearing;
    private final int margin;
    private final double svgFootprint;

    /**
     * @param bearing whether copies stand on its joints
     * @param finest the least footprint that it is seen at, which is all the detail that an SVG file needs
     */
    BlockTexture(Rule rule, int depth, boolean bearing, double finest) {
        this.rule = rule;
        this.depth = depth;
        this.bearing = bearing;
        svgFootprint = Math.max(finest, rule.block.texture instanceof ProceduralTexture ? FINEST_IN_SVG : 1);
        margin = depth == 0 ? 0 : (int) rule.seams.slack() + 1;
    }

    Affine onBlock() {
        return Affine.scaling(-margin, -margin, 1);
    }

    @Override
    public int width() {
        return rule.block.texture.width() + 2 * margin;
    }

    @Override
    public int height() {
        return rule.block.texture.height() + 2 * margin;
    }

    @Override
    public boolean isClear(double column, double row, double reach) {
        return depth == 0
                ? rule.block.texture.isClear(column, row, reach)
                : rule.seams.isCopyClear(column - margin, row - margin, reach);
    }

    @Override
    public int sample(double column, double row, double footprint) {
        return sampler(footprint).sample(column, row);
    }

    @Override
    public Sampler sampler(double footprint) {
        Sampler block = rule.block.texture.sampler(footprint);
        return (column, row) -> sample(block, column - margin, row - margin, footprint);
    }

    private int sample(Sampler block, double x, double y, double footprint) {
        int colour = depth == 0 ? block.sample(x, y) : rule.seams.sampleCopy(block, x, y, footprint);
        if (colour != 0 && bearing) {
            colour = rule.seams.fadeEnds(colour, x, y, footprint, rule.children, depth);
        }
        return colour == 0 || rule.tint == Colours.NONE
                ? colour
                : tinted(colour, rule.tintAt(depth + rule.seams.progress(x, y)));
    }

    @Override
    public String dataUrl() {
        return PngDataUrl.of(bitmap(svgFootprint));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BlockTexture texture
                && rule.equals(texture.rule)
                && depth == texture.depth
                && bearing == texture.bearing
                && svgFootprint == texture.svgFootprint;
    }

    @Override
    public int hashCode() {
        return depth;
    }

    /** The tint takes on some of the picture's light and shade, so that bark stays bark. */
    private int tinted(int colour, double share) {
        int alpha = colour >>> 24;
        int red = Colours.red(colour);
        int green = Colours.green(colour);
        int blue = Colours.blue(colour);
        double light = Math.min(alpha, 0.7 * alpha + (red + 2 * green + blue) / 6.0) / 255;
        int tint = Premultiplied.times(rule.tint, (int) (255 * light));
        return (alpha << 24) | (Colours.mix(colour, tint, share) & 0xffffff);
    }
}

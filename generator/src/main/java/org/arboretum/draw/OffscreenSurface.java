package org.arboretum.draw;

/** A transparent surface on which pictures are gathered into one. */
public final class OffscreenSurface extends Surface {
    private final int width;
    private final int height;
    private final int[] pixels;

    public OffscreenSurface(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
    }

    /** The surface as a picture, which takes over its pixels. */
    public Mipmap finish() {
        return new Mipmap(width, height, pixels);
    }

    @Override
    protected int width() {
        return width;
    }

    @Override
    protected int height() {
        return height;
    }

    @Override
    protected boolean isClosed(int column, int row) {
        return pixels[row * width + column] >>> 24 == 0xff;
    }

    @Override
    protected void blend(int column, int row, int premultiplied) {
        int front = pixels[row * width + column];
        pixels[row * width + column] = front + Premultiplied.times(premultiplied, 0xff - (front >>> 24));
    }
}

package org.arboretum.site.classifier;

/** Where the channels or classes of a tensor stand: [N, C, H, W] or [N, H, W, C]. */
public enum ChannelAxis {
    FIRST(1, 2, 3),
    LAST(3, 1, 2);

    final int channels;
    final int height;
    final int width;

    ChannelAxis(int channels, int height, int width) {
        this.channels = channels;
        this.height = height;
        this.width = width;
    }
}

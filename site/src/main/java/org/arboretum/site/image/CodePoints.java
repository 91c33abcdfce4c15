package org.arboretum.site.image;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The numbers of ITU-T H.273 by which a PNG's cICP chunk and a HEIF's nclx box name a colour space. */
record CodePoints(int primaries, int transfer) {
    /** The light of white paper in a picture of high dynamic range, in candelas to the square metre. */
    private static final double PAPER_WHITE = 203;

    /** The same as a signal of hybrid log-gamma. */
    private static final double PAPER_SIGNAL = 0.75;

    ColourEncoding encoding() {
        Primaries corners = corners();
        DoubleUnaryOperator curve = toLight();
        return corners == null || curve == null ? ColourEncoding.UNREADABLE : ColourEncoding.of(corners, curve);
    }

    private @Nullable Primaries corners() {
        return switch (primaries) {
            case 1, 2 -> Primaries.SRGB;
            case 4 -> new Primaries(0.67, 0.33, 0.21, 0.71, 0.14, 0.08, 0.31, 0.316);
            case 5 -> new Primaries(0.64, 0.33, 0.29, 0.6, 0.15, 0.06, 0.3127, 0.329);
            case 6, 7 -> new Primaries(0.63, 0.34, 0.31, 0.595, 0.155, 0.07, 0.3127, 0.329);
            case 8 -> new Primaries(0.681, 0.319, 0.243, 0.692, 0.145, 0.049, 0.31, 0.316);
            case 9 -> new Primaries(0.708, 0.292, 0.17, 0.797, 0.131, 0.046, 0.3127, 0.329);
            case 10 -> new Primaries(1, 0, 0, 1, 0, 0, 1 / 3.0, 1 / 3.0);
            case 11 -> new Primaries(0.68, 0.32, 0.265, 0.69, 0.15, 0.06, 0.314, 0.351);
            case 12 -> new Primaries(0.68, 0.32, 0.265, 0.69, 0.15, 0.06, 0.3127, 0.329);
            case 22 -> new Primaries(0.63, 0.34, 0.295, 0.605, 0.155, 0.077, 0.3127, 0.329);
            default -> null;
        };
    }

    private @Nullable DoubleUnaryOperator toLight() {
        return switch (transfer) {
            case 2, 13 -> ColourEncoding::srgbToLight;
            // Television's curves describe a camera. This is the screen that goes with them.
            case 1, 6, 7, 11, 12, 14, 15 -> signal -> Math.pow(signal, 2.4);
            case 4 -> signal -> Math.pow(signal, 2.2);
            case 5 -> signal -> Math.pow(signal, 2.8);
            case 8 -> signal -> signal;
            case 16 -> signal -> perceptualQuantiser(signal) / PAPER_WHITE;
            case 17 -> signal -> Math.pow(signal, 2.6) * 52.37 / 48;
            case 18 -> signal -> Math.pow(hybridLogGamma(signal) / hybridLogGamma(PAPER_SIGNAL), 1.2);
            default -> null;
        };
    }

    private static double perceptualQuantiser(double signal) {
        double root = Math.pow(signal, 32.0 / 2523);
        return 10_000 * Math.pow(Math.max(0, 128 * root - 107) / (2413 - 2392 * root), 8192.0 / 1305);
    }

    private static double hybridLogGamma(double signal) {
        return signal <= 0.5 ? signal * signal / 3 : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
    }
}

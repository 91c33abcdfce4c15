package org.arboretum.family.plant.artwork;

/**
 * How steps from a flower's centre look on the page. A step goes {@code aside} and {@code ahead} in the flower's plane,
 * and {@code up} along its axis.
 */
record FlowerAxes(double sinHeading, double cosHeading, double tilt, double sinTilt, double cosTilt) {
    /** @param tilt how far the flower has turned from facing us towards its heading */
    static FlowerAxes of(double heading, double tilt) {
        return new FlowerAxes(Math.sin(heading), Math.cos(heading), tilt, Math.sin(tilt), Math.cos(tilt));
    }

    double x(double aside, double ahead, double up) {
        return (ahead * cosTilt + up * sinTilt) * sinHeading + aside * cosHeading;
    }

    double y(double aside, double ahead, double up) {
        return (ahead * cosTilt + up * sinTilt) * cosHeading - aside * sinHeading;
    }
}

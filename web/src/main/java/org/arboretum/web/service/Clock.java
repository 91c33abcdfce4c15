package org.arboretum.web.service;

/** The time, in a way that the JVM has too. */
final class Clock {
    private Clock() {}

    static double milliseconds() {
        return System.nanoTime() / 1e6;
    }
}

package org.arboretum.site.cli;

/** The jar's way in. It alone is compiled for Java 8, so that an old Java can say what is wrong in plain words. */
public final class JavaCheck {
    private JavaCheck() {}

    public static void main(String[] arguments) {
        try {
            Main.main(arguments);
        } catch (UnsupportedClassVersionError tooOld) {
            System.err.println("error: Arboretum needs Java 17 or later, but this is Java "
                    + System.getProperty("java.version") + ", in " + System.getProperty("java.home")
                    + ". Install a newer one, for example from https://adoptium.net."
                    + " If you have one already, set JAVA_HOME to its folder.");
            System.exit(1);
        }
    }
}

package org.arboretum.site.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.arboretum.link.Families;
import org.arboretum.site.launcher.ClassArchive;
import org.arboretum.tree.Family;

/** Runs the short commands once, so that the JVM can list the classes that belong in a {@link ClassArchive}. */
final class Rehearsal {
    private Rehearsal() {}

    /** The one argument is the name, without an ending, of the files that it may write. */
    public static void main(String[] arguments) {
        PrintWriter unread = new PrintWriter(Writer.nullWriter());
        for (Family family : Families.ALL) {
            // A picture this tall is drawn on several threads, as a usual one is.
            Main.run(unread, unread, "render", family.name(), "--size", "16x300", "-o", arguments[0] + ".png");
        }
        String family = Families.ALL.get(0).name();
        Main.run(unread, unread, "render", family, "--size", "16", "-o", arguments[0] + ".svg");
        Main.run(unread, unread, "info", family);
        Main.run(unread, unread, "--help");
    }
}

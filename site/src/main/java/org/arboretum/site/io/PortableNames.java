package org.arboretum.site.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** What Windows and macOS make of a file's name. */
public final class PortableNames {
    /** Windows takes these for devices, whatever ending they have. */
    private static final Pattern DEVICE =
            Pattern.compile("(?is)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *(\\..*)?");

    private static final Pattern FORBIDDEN = Pattern.compile("[<>:\"\\\\|?*\\x00-\\x1f]");

    private static final Pattern SYSTEM_FILE = Pattern.compile(
            "(?is)\\..*|(eh)?thumbs\\.db|desktop\\.ini|Icon\\r|\\$RECYCLE\\.BIN|System Volume Information");

    private PortableNames() {}

    /** The same for all names that those systems take for one, whatever their letter case and their accents' form. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** Why Windows cannot hold a path, which has / between its folders, as a sentence; null if it can. */
    public static @Nullable String faultOnWindows(String path) {
        for (String name : Words.split(path, '/')) {
            if (DEVICE.matcher(name).matches()) {
                return "Windows keeps the name " + Words.quote(name) + " for a device.";
            }
            if (name.endsWith(".") || name.endsWith(" ")) {
                return "Windows drops the dot or the space at the end of " + Words.quote(name) + ".";
            }
            if (FORBIDDEN.matcher(name).find()) {
                return "Windows allows none of < > : \" \\ | ? * in a name such as " + Words.quote(name) + ".";
            }
        }
        return null;
    }

    /** Whether it is hidden, or a file that Explorer or Finder puts into a folder by itself. */
    public static boolean isSystemFile(String name) {
        return SYSTEM_FILE.matcher(name).matches();
    }

    public static boolean isOnWindows(Path path) {
        return path.getFileSystem().getSeparator().equals("\\");
    }
}

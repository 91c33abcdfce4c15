package org.arboretum.site.content;

import java.util.regex.Pattern;

/** Knows the files that editors, operating systems and downloads leave in a folder, and that no author means. */
public final class JunkFiles {
    private static final Pattern NAME = Pattern.compile("(?is)\\..*|.*~|#.*#|~\\$.*|.*[:\\uF03A]Zone\\.Identifier"
            + "|.*\\.(bak\\d*|backup|old|orig|rej|save|sw[op]|tmp|temp|autosave|crswap|crdownload|part|kate-swp)"
            + "|.*___jb_(tmp|old)___|(eh)?thumbs(_vista)?\\.db|desktop\\.ini|Icon\\r|__MACOSX|@eaDir"
            + "|\\$RECYCLE\\.BIN|System Volume Information|lost\\+found");

    /** As file managers and synchronisers name a second copy. */
    private static final Pattern COPY =
            Pattern.compile("(?is).*( - \\p{L}+| copy| ?\\([^()]+\\)| \\d+)( \\d+)?\\.\\w+");

    private JunkFiles() {}

    /** Whether a file or a folder of this name, given without the folders above it, is junk. */
    public static boolean is(String name) {
        return NAME.matcher(name).matches();
    }

    /** Whether the name is like "custom - Copy.css" or "custom (1).css". */
    public static boolean isCopy(String name) {
        return COPY.matcher(name).matches();
    }
}

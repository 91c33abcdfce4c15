package org.arboretum.course;

import java.util.List;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;

/** The imsmanifest.xml of a SCORM 1.2 package that is one page. */
public final class ScormManifest {
    public static final String FILE = "imsmanifest.xml";
    public static final String PAGE = "index.html";

    /** In bytes: PHP's limit on an upload, which many Moodle sites leave as it is. */
    public static final int USUAL_UPLOAD_LIMIT = 2 * 1024 * 1024;

    /** The schema's limit. */
    private static final int LONGEST_TITLE = 200;

    private ScormManifest() {}

    /**
     * A platform keeps a student's work under the item's identifier, so that stays the same when a lesson is edited.
     *
     * @param name letters, digits and hyphens that tell this package from others
     * @param files every other file of the package, by its path
     */
    public static String xml(String name, String title, List<String> files) {
        String heading = "<title>" + Words.escapeMarkup(shortened(title)) + "</title>";
        StringBuilder listed = new StringBuilder();
        for (String file : files) {
            listed.append("      <file href=\"" + PercentCoding.encode(file) + "\"/>\n");
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<manifest identifier=\"arboretum-" + name + "\" version=\"1\""
                + " xmlns=\"http://www.imsproject.org/xsd/imscp_rootv1p1p2\""
                + " xmlns:adlcp=\"http://www.adlnet.org/xsd/adlcp_rootv1p2\">\n"
                + "  <metadata>\n"
                + "    <schema>ADL SCORM</schema>\n"
                + "    <schemaversion>1.2</schemaversion>\n"
                + "  </metadata>\n"
                + "  <organizations default=\"course\">\n"
                + "    <organization identifier=\"course\">\n"
                + "      " + heading + "\n"
                + "      <item identifier=\"lesson\" identifierref=\"page\" isvisible=\"true\">" + heading + "</item>\n"
                + "    </organization>\n"
                + "  </organizations>\n"
                + "  <resources>\n"
                + "    <resource identifier=\"page\" type=\"webcontent\" adlcp:scormtype=\"sco\" href=\"" + PAGE
                + "\">\n"
                + listed
                + "    </resource>\n"
                + "  </resources>\n"
                + "</manifest>\n";
    }

    /** Leaves out what XML forbids, and never cuts a character in two. */
    private static String shortened(String title) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < title.length(); i++) {
            char letter = title.charAt(i);
            kept.append(letter < ' ' || letter >= 0xfffe ? ' ' : letter);
        }
        if (kept.length() <= LONGEST_TITLE) {
            return kept.toString();
        }
        int end = LONGEST_TITLE - 1;
        return kept.substring(0, Character.isLowSurrogate(kept.charAt(end)) ? end - 1 : end) + "…";
    }
}

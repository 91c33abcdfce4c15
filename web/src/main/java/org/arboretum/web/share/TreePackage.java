package org.arboretum.web.share;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.arboretum.course.SavedState;
import org.arboretum.course.ScormManifest;
import org.arboretum.link.ScriptChoice;
import org.arboretum.message.Message;
import org.arboretum.message.QuestionMessages;
import org.arboretum.question.Goal;
import org.arboretum.text.Words;
import org.arboretum.web.dom.Localiser;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/**
 * A SCORM package of one tree. Its question has the form that the theme's questions.html gives one.
 *
 * @param goal null for a tree that is only to be explored
 */
record TreePackage(Snippets snippets, @Nullable Goal goal, String question) {
    private static final String STILL = "tree.png";

    /** @param carried the markup that holds the tree's own pictures */
    Blob zip(PackageFiles.Parts parts, String elementScript, String stillUrl, String carried) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(ScormManifest.PAGE, PackageFiles.utf8(page(carried)));
        files.put(ScriptChoice.FULL, PackageFiles.utf8(elementScript));
        files.put("questions.js", PackageFiles.utf8(parts.getScript()));
        if (!snippets.language().packed().isEmpty()) {
            files.put(languageFile(), PackageFiles.utf8(snippets.language().script()));
        }
        files.put("lesson.css", PackageFiles.utf8(parts.getStyles()));
        files.put(STILL, PackageFiles.ofDataUrl(stillUrl));
        String name = "tree-" + SavedState.idOf(snippets.text());
        files.put(
                ScormManifest.FILE,
                PackageFiles.utf8(ScormManifest.xml(name, snippets.title(), new ArrayList<>(files.keySet()))));
        return PackageFiles.zip(files);
    }

    private String page(String carried) {
        String title = Words.escapeMarkup(snippets.title());
        return snippets.head(" class=\"bare\" data-package") + "<link rel=\"icon\" href=\"" + STILL + "\">\n"
                + "<link rel=\"stylesheet\" href=\"lesson.css\">\n"
                + (snippets.language().packed().isEmpty()
                        ? ""
                        : "<script defer src=\"" + languageFile() + "\"></script>\n")
                + "<script defer src=\"questions.js\"></script>\n"
                + "<script defer src=\"" + ScriptChoice.FULL + "\" data-alone" + snippets.siteAttribute()
                + "></script>\n"
                + "<main class=\"wrap one-tree\"><section><h1>" + title + "</h1>\n"
                + snippets.element("", snippets.still(STILL) + carried) + "\n" + (goal == null ? "" : asked(goal))
                + "</section></main>\n";
    }

    private String asked(Goal wanted) {
        return "<div class=\"question\" role=\"group\" aria-labelledby=\"ask\" data-state=\"open\" data-question=\""
                + SavedState.idOf(question + wanted.text()) + "\" data-goal=\"" + Words.escapeMarkup(wanted.text())
                + "\">\n<div class=\"ask\" id=\"ask\">" + Words.escapeMarkup(question) + "</div>\n"
                + "<div class=\"reply\"><span class=\"blank\">" + inWords(QuestionMessages.values()) + "</span>"
                + "<button type=\"button\" class=\"button primary\" hidden>" + inWords(QuestionMessages.check())
                + "</button></div>\n<div role=\"status\"><div class=\"remark\"></div></div></div>\n"
                + "<p class=\"tally\" role=\"status\" hidden></p>\n";
    }

    private String languageFile() {
        return "languages/" + Localiser.unpack(snippets.language().packed()).tag() + ".js";
    }

    private String inWords(Message message) {
        return snippets.language().markup(message);
    }
}

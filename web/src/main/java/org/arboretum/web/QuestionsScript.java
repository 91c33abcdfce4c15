package org.arboretum.web;

import org.arboretum.web.dom.Tag;
import org.arboretum.web.question.Worksheet;
import org.teavm.jso.JSExport;

/** Where questions.js starts. Only pages with questions, and packages, load it. It grows and draws no tree. */
public final class QuestionsScript {
    private QuestionsScript() {}

    @JSExport
    public static void startQuestions(Tag page) {
        Worksheet.start(page);
    }
}

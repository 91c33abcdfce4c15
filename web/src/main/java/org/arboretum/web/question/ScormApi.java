package org.arboretum.web.question;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The object named API, through which a course platform speaks SCORM 1.2. */
abstract class ScormApi implements JSObject {
    /** Looks in this window and those round it, and then in the same way from the window that opened them. */
    @JSBody(
            script = "var above = function(frame) {"
                    + "  for (; frame; frame = frame.parent === frame ? null : frame.parent) {"
                    + "    try { if (frame.API && frame.API.LMSInitialize) return frame.API; } catch (otherSite) {} }"
                    + "  return null; };"
                    + "return above(window) || above(window.opener) || above(top.opener);")
    static native @Nullable ScormApi find();

    /** Some platforms answer with a boolean where the standard has a string. One that throws gives nothing. */
    @JSBody(
            params = {"method", "values"},
            script =
                    "try { var answer = this[method].apply(this, values);"
                            + "return answer === undefined || answer === null ? '' : String(answer); } catch (fault) { return ''; }")
    native String call(String method, String... values);
}

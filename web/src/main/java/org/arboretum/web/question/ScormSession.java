package org.arboretum.web.question;

import org.arboretum.course.Platform;
import org.teavm.jso.JSBody;

/** One session with a course platform, from LMSInitialize to LMSFinish. */
final class ScormSession implements Platform {
    private final ScormApi api;

    ScormSession(ScormApi api) {
        this.api = api;
        // A page that is reloaded in its frame may be refused here and still be served. A true failure shows at a
        // commit.
        api.call("LMSInitialize", "");
    }

    /** A page that comes back from the browser's cache has finished its session, and needs a new one. */
    @JSBody(script = "addEventListener('pageshow', function(event) { if (event.persisted) location.reload(); });")
    static native void reloadOnReturn();

    @Override
    public String get(String name) {
        return api.call("LMSGetValue", name);
    }

    @Override
    public boolean set(String name, String value) {
        return api.call("LMSSetValue", name, value).equals("true");
    }

    @Override
    public boolean commit() {
        return api.call("LMSCommit", "").equals("true");
    }

    void finish() {
        api.call("LMSFinish", "");
    }
}

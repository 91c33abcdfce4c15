package org.arboretum.web.worker;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int32Array;

/** A packet as it is posted, with the id of the request that it makes or answers. */
public interface Envelope extends JSObject {
    /** From the page: drop the request of this id. From the service: it has been dropped. */
    String CANCEL = "cancel";

    /** From the page: keep this picture under this id. */
    String KEEP = "keep";

    /** From the page: forget the picture of this id. */
    String FORGET = "forget";

    /** From the page: read the picture in this file. */
    String DECODE = "decode";

    /** From the service: the job of this id is still going on, and has come so far. */
    String ALIVE = "alive";

    /** From the page: answer if WebAssembly's loader may run there, and fail if not. */
    String PROBE = "probe";

    /** Only a service's first message has one. That message is a greeting, and holds nothing else. */
    @JSProperty
    @Nullable
    String getBuild();

    @JSProperty
    int getId();

    @JSProperty
    String getKind();

    @JSProperty
    JSArray<JSString> getTexts();

    @JSProperty
    Float64Array getNumbers();

    @JSProperty
    JSArray<Int32Array> getRasters();

    /** Whether the job goes ahead of those that the service has already. */
    @JSProperty
    boolean isUrgent();

    @JSProperty
    void setUrgent(boolean urgent);

    @JSProperty
    Blob getFile();

    @JSProperty
    void setFile(Blob file);
}

package org.arboretum.web.twin;

import org.arboretum.web.dom.Callback;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * Keeps the open work in this browser's own database, so that a reload loses nothing. The photo is written only when it
 * is not the one that is there, which another tab may have replaced.
 */
final class LastWork {
    private final JSObject database;

    /** Hears the state that another tab has written, which is empty if that tab erased the work. */
    @JSFunctor
    interface Watcher extends JSObject {
        void replaced(String state);
    }

    @JSFunctor
    interface Receiver extends JSObject {
        void receive(String name, String head, String photo);
    }

    LastWork(Watcher watcher) {
        database = open(watcher);
    }

    /** Calls back only if there is any. */
    void fetch(Receiver receiver) {
        read(database, receiver);
    }

    void keep(Photo photo, String head, String state, Callback kept, Callback failed) {
        String encoded = photo.encoded();
        String fingerprint = encoded.length() + encoded.substring(Math.max(0, encoded.length() - 200));
        write(database, photo.name(), head, state, fingerprint, encoded, kept, failed);
    }

    void forget() {
        erase(database);
    }

    /** A promise. A sandbox or a private window may break it. */
    @JSBody(
            params = "watcher",
            script =
                    "var opened = new Promise(function(resolve, reject) {"
                            + "var tabs = new BroadcastChannel('arboretum-twin');"
                            + "tabs.onmessage = function(event) { watcher(event.data); };"
                            + "var request = indexedDB.open('arboretum-twin', 1); request.onerror = reject;"
                            + "request.onupgradeneeded = function() { request.result.createObjectStore('last'); };"
                            + "request.onsuccess = function() { request.result.tabs = tabs; resolve(request.result); }; }); return opened;")
    private static native JSObject open(Watcher watcher);

    @JSBody(
            params = {"opened", "receiver"},
            script = "opened.then(function(database) {"
                    + "var store = database.transaction('last').objectStore('last');"
                    + "var work = store.get('work'), photo = store.get('photo');"
                    + "photo.onsuccess = function() {"
                    + "  if (work.result && photo.result) receiver(work.result.name, work.result.head, photo.result); };"
                    + "})['catch'](function() {});")
    private static native void read(JSObject opened, Receiver receiver);

    @JSBody(
            params = {"opened", "name", "head", "state", "fingerprint", "photo", "kept", "failed"},
            script = "opened.then(function(database) {"
                    + "var change = database.transaction('last', 'readwrite'), store = change.objectStore('last');"
                    + "change.oncomplete = function() { database.tabs.postMessage(state); kept(); };"
                    + "change.onabort = function() { failed(); };"
                    + "var old = store.get('work'); old.onsuccess = function() {"
                    + "  if (!old.result || old.result.fingerprint !== fingerprint) store.put(photo, 'photo');"
                    + "  store.put({name: name, head: head, fingerprint: fingerprint}, 'work'); };"
                    + "})['catch'](function() { failed(); });")
    private static native void write(
            JSObject opened,
            String name,
            String head,
            String state,
            String fingerprint,
            String photo,
            Callback kept,
            Callback failed);

    @JSBody(
            params = "opened",
            script = "opened.then(function(database) {"
                    + "database.transaction('last', 'readwrite').objectStore('last').clear(); database.tabs.postMessage('');"
                    + "})['catch'](function() {});")
    private static native void erase(JSObject opened);
}

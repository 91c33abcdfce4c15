package org.arboretum.web.twin;

import java.util.Map;
import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.Message;
import org.arboretum.message.TwinMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.raster.Quality;
import org.arboretum.text.Words;
import org.arboretum.twin.Example;
import org.arboretum.twin.Marks;
import org.arboretum.twin.TwinFile;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.ChannelOrder;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.easel.PhotoFile;
import org.arboretum.web.service.Patch;
import org.arboretum.web.service.SceneInput;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.JSBody;
import org.teavm.jso.file.Blob;
import org.teavm.jso.file.File;

/** Opens a photo, saved work or the example. The last one asked for wins, and one that fails leaves the work as it is. */
final class WorkOpener {
    private final WorkerPool pool;
    private final TwinSession session;
    private final Tag notice;
    private final Runnable opened;
    private int latest;

    WorkOpener(WorkerPool pool, TwinSession session, Tag notice, Runnable opened) {
        this.pool = pool;
        this.session = session;
        this.notice = notice;
        this.opened = opened;
    }

    /** A file is known by what is in it, since a phone may rename it. */
    void open(File file) {
        Attempt attempt = new Attempt(file.getName());
        say(TwinMessages.opening(file.getName()), false);
        Callback unreadable = () -> attempt.fail(PhotoFile.refusal(file.getName()));
        Blobs.readText(
                startOf(file),
                start -> {
                    if (!start.contains(TwinFile.SIGNATURE)) {
                        openPhoto(file, attempt);
                    } else if (file.getSize() > TwinFile.MOST_MEGABYTES * 1e6) {
                        attempt.refuse(TwinMessages.fileTooLarge(TwinFile.MOST_MEGABYTES));
                    } else {
                        Blobs.readText(
                                file,
                                text -> openSaved(stemOf(file.getName()), text, attempt, Message.EMPTY),
                                unreadable);
                    }
                },
                unreadable);
    }

    /** Gives way to anything that the user has opened meanwhile. */
    void restore(String name, String head, String photo) {
        if (latest == 0) {
            Attempt attempt = new Attempt(name);
            attempt.restores = true;
            openSaved(name, head + TwinFile.tail(photo), attempt, TwinMessages.restored());
        }
    }

    void openExample() {
        Attempt attempt = new Attempt("");
        SceneInput scene =
                new SceneInput(new TreeInput(Example.tree(), Map.of()), Example.VIEW, Example.SIDE, Example.SIDE);
        pool.ask(
                Patch.requestWhole(scene, Quality.FULL),
                Priority.INTERACTIVE,
                answer -> {
                    Bitmap picture = Patch.read(answer).rgba();
                    ChannelOrder.swapRedAndBlue(picture.pixels());
                    attempt.encode(
                            "",
                            picture,
                            true,
                            photo -> attempt.finish(photo, Example.firstFork(picture), 0, Message.EMPTY));
                },
                attempt::fail);
    }

    void say(Message message, boolean wrong) {
        notice.text(message).flag("data-refused", wrong);
        if (wrong) {
            reveal(notice);
        }
    }

    private void openPhoto(File file, Attempt attempt) {
        String name = file.getName();
        PhotoFile.read(
                file,
                TwinFile.LONGEST_SIDE,
                pool,
                bitmap -> attempt.encode(
                        stemOf(name),
                        bitmap,
                        file.getType().equals("image/png"),
                        photo -> attempt.finish(photo, Marks.EMPTY, 0, Message.EMPTY)),
                () -> {
                    if (file.getType().startsWith("image/") || Words.lower(name).contains(".hei")) {
                        attempt.fail(PhotoFile.refusal(name));
                    } else {
                        attempt.refuse(TwinMessages.fileForeign());
                    }
                });
    }

    private void openSaved(String name, String text, Attempt attempt, Message remark) {
        TwinFile saved;
        try {
            saved = TwinFile.read(text);
        } catch (ValidationException e) {
            attempt.refuse(e.reason());
            return;
        }
        Runnable damaged = () -> attempt.refuse(TwinMessages.fileBadPhoto());
        if (!isBase64(saved.photo())) {
            damaged.run();
            return;
        }
        pool.decode(
                Blobs.ofBase64(saved.photo()),
                TwinFile.LONGEST_SIDE,
                bitmap -> {
                    if (bitmap.width() == saved.width() && bitmap.height() == saved.height()) {
                        attempt.finish(
                                Photo.restored(name, bitmap, saved.photo()), saved.marks(), saved.levels(), remark);
                    } else {
                        damaged.run();
                    }
                },
                damaged);
    }

    private static String stemOf(String name) {
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** One opening, which says and changes nothing once a later one has begun. */
    private final class Attempt {
        private final int number = ++latest;
        private final String fileName;

        /** Whatever does not come from the browser's database can be opened again from where it came. */
        private boolean restores;

        Attempt(String fileName) {
            this.fileName = fileName;
        }

        void encode(String name, Bitmap bitmap, boolean drawn, Consumer<Photo> done) {
            Photo.encode(name, bitmap, drawn, done, () -> fail(TwinMessages.fileUnsaved()));
        }

        void finish(Photo photo, Marks marks, int levels, Message remark) {
            if (number == latest) {
                if (!WorkSaver.mayLeave(session, TwinMessages.openUnsaved(), notice)) {
                    say(Message.EMPTY, false);
                    return;
                }
                boolean replaces = session.isOpen() && !session.marks().all().isEmpty();
                say(replaces ? TwinMessages.replaced() : remark, false);
                session.open(photo, marks, levels);
                if (!restores) {
                    session.noteInAFile();
                }
                opened.run();
            }
        }

        void refuse(Message reason) {
            fail(Message.sentences(TwinMessages.fileRefused(fileName), reason));
        }

        void fail(Message reason) {
            if (number == latest) {
                say(reason, true);
            }
        }
    }

    @JSBody(params = "file", script = "return file.slice(0, 64);")
    private static native Blob startOf(Blob file);

    @JSBody(params = "text", script = "try { return atob(text).length > 0; } catch (invalid) { return false; }")
    private static native boolean isBase64(String text);

    @JSBody(params = "tag", script = "tag.scrollIntoView({block: 'nearest'});")
    private static native void reveal(Tag tag);
}

package org.arboretum.web.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.Timer;
import org.jspecify.annotations.Nullable;

/** A script that holds the render service: the running one, or else arboretum-full.js, loaded when first wanted. */
public final class CoreScript {
    private final String address;
    private final String starterAddress;
    private final String build;
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable Program program;

    private CoreScript(String address, String starterAddress, String build, @Nullable Program program) {
        this.address = address;
        this.starterAddress = starterAddress;
        this.build = build;
        this.program = program;
    }

    public static CoreScript running(Program program) {
        return new CoreScript(program.getAddress(), "", program.getBuild(), program);
    }

    /** {@code starterAddress} is that of arboretum-worker.js. A script of another build at either is refused. */
    public static CoreScript at(String address, String starterAddress, String build) {
        return new CoreScript(address, starterAddress, build, null);
    }

    String build() {
        return build;
    }

    /** Loads another script of this build, which hands itself over and does not run. */
    public void loadBeside(String address, Program.Receiver loaded, Callback failed) {
        Programs.load(address + "?v=" + build, build, loaded, failed);
    }

    /** Gives the script's text, at once if the script has loaded. */
    public void source(Consumer<String> loaded, Consumer<Message> failed) {
        get(found -> loaded.accept(found.source()), () -> failed.accept(ElementMessages.errorScriptMissingForFile()));
    }

    /** Gives workers that do not need this script on the page, or null if there are none to be had. */
    void headStart(HeadStart.Receiver receiver) {
        if (program != null) {
            receiver.receive(null);
        } else {
            Programs.load(
                    starterAddress, build, starter -> HeadStart.await(starter, receiver), () -> receiver.receive(null));
        }
    }

    /** After a failure, the next call tries again. */
    void get(Consumer<Program> loaded, Runnable failed) {
        if (program != null) {
            loaded.accept(program);
            return;
        }
        waiting.add(() -> {
            if (program == null) {
                failed.run();
            } else {
                loaded.accept(program);
            }
        });
        if (waiting.size() == 1) {
            Programs.load(
                    address,
                    build,
                    found -> {
                        program = found;
                        settle();
                    },
                    () -> new Timer(this::settle).start(0));
        }
    }

    private void settle() {
        List<Runnable> told = new ArrayList<>(waiting);
        waiting.clear();
        for (Runnable one : told) {
            one.run();
        }
    }
}

package org.arboretum.web.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.arboretum.web.dom.Timer;
import org.jspecify.annotations.Nullable;

/** arboretum.js, which holds the render service. It is either the running script, or is loaded when first wanted. */
public final class CoreScript {
    private final String address;
    private final String build;
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable Program program;

    private CoreScript(String address, String build, @Nullable Program program) {
        this.address = address;
        this.build = build;
        this.program = program;
    }

    public static CoreScript running(Program program) {
        return new CoreScript(program.getAddress(), program.getBuild(), program);
    }

    /** A script of another build at this address is refused. */
    public static CoreScript at(String address, String build) {
        return new CoreScript(address, build, null);
    }

    String build() {
        return build;
    }

    /** The script's text. It is there once any request has been answered. */
    public String source() {
        return Objects.requireNonNull(program).source();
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

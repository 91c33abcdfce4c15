package org.arboretum.web.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.message.ElementMessages;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best hosts that the page allows running: workers with WebAssembly, else workers with JavaScript, else time
 * slices on the page. A host that fails or falls silent is dropped, and its tasks are handed back.
 */
final class Hosts {
    /** In ticks. Cutting out a photo cannot pause, and may take several seconds on a slow computer. */
    private static final int LONGEST_SILENCE = 15;

    /** After so many workers have died with no task to blame, no more are started. */
    private static final int MOST_IDLE_DEATHS = 4;

    /** A task fails when so many workers have died of it. On the page's thread it would freeze the page. */
    private static final int MOST_DEATHS_PER_TASK = 2;

    private final String build;
    private final Runnable changed;
    private final Consumer<Task> returned;

    private final int most = Programs.mostWorkers();

    private final List<Worker> workers = new ArrayList<>();
    /** Both are null until the core script has loaded, which it need not while the fastest workers serve. */
    private @Nullable Program program;

    private @Nullable Launcher scripts;
    private @Nullable Launcher fastest;
    private @Nullable Host slices;
    private int idleDeaths;

    private enum Stage {
        /** It has yet to show that it works. */
        TRIAL,
        SERVING,
        /** It has been replaced, and finishes what it was asked. */
        LEAVING
    }

    private static final class Worker {
        final Host host;
        final Launcher launcher;
        final Launcher.Route route;
        Stage stage = Stage.SERVING;

        Worker(Host host, Launcher launcher) {
            this.host = host;
            this.launcher = launcher;
            route = launcher.route();
        }
    }

    /** {@code changed} runs whenever a host may have room for more. */
    Hosts(String build, Runnable changed, Consumer<Task> returned) {
        this.build = build;
        this.changed = changed;
        this.returned = returned;
    }

    void adopt(HeadStart headStart) {
        fastest = new Launcher(headStart);
    }

    void fallBackOn(Program core) {
        if (program == null) {
            program = core;
            scripts = new Launcher(core);
        }
    }

    /** Those that take tasks. There is always one after {@link #fallBackOn}. */
    List<Host> serving() {
        List<Host> hosts = new ArrayList<>();
        for (Worker worker : new ArrayList<>(workers)) {
            if (worker.stage == Stage.SERVING) {
                hosts.add(worker.host);
            } else if (worker.stage == Stage.LEAVING && worker.host.load() == 0) {
                drop(worker);
            }
        }
        Host first = hosts.isEmpty() ? firstHost() : null;
        if (first != null) {
            hosts.add(first);
        }
        return hosts;
    }

    private @Nullable Host firstHost() {
        Host worker = addWorker();
        if (worker == null && slices == null && program != null) {
            slices = new Host(Programs.startOnPage(program), build, changed);
        }
        return worker != null ? worker : slices;
    }

    /** Whether a worker that is lost cannot be replaced until {@link #fallBackOn} is called. */
    boolean needsCore() {
        return fastest == null && program == null;
    }

    boolean onPage() {
        return slices != null;
    }

    /** How many tasks can run at the same time. */
    int lanes() {
        return onPage() ? 1 : most;
    }

    /** Starts one more worker, unless there are enough or none may start. */
    @Nullable
    Host addWorker() {
        int count = 0;
        for (Worker worker : workers) {
            count += worker.stage == Stage.SERVING ? 1 : 0;
        }
        if (count >= most || idleDeaths >= MOST_IDLE_DEATHS || onPage()) {
            return null;
        }
        Worker worker = start(fastest);
        worker = worker != null ? worker : start(scripts);
        return worker == null ? null : worker.host;
    }

    /** Each worker is replaced only when its successor has answered the trial, so no picture waits for the change. */
    void upgrade(Program better, Request trial) {
        Launcher launcher = new Launcher(better);
        for (Worker old : new ArrayList<>(workers)) {
            Worker successor = start(launcher);
            if (successor == null) {
                return;
            }
            successor.stage = Stage.TRIAL;
            Runnable succeed = () -> {
                fastest = launcher;
                old.stage = Stage.LEAVING;
                successor.stage = Stage.SERVING;
            };
            // To refuse a bad tree is to work too.
            successor.host.send(
                    new Task(trial, Priority.PREPARATION, null, done -> succeed.run(), reason -> succeed.run()));
        }
    }

    /** Counts ticks and not seconds, so that a page that was asleep blames no one. Says whether any worker is busy. */
    boolean watch() {
        boolean busy = false;
        for (Worker worker : new ArrayList<>(workers)) {
            int silence = worker.host.tick();
            busy |= silence > 0;
            if (silence > LONGEST_SILENCE) {
                fail(worker);
            }
        }
        return busy;
    }

    private @Nullable Worker start(@Nullable Launcher launcher) {
        Port port = launcher == null ? null : launcher.start();
        if (launcher == null || port == null) {
            return null;
        }
        Worker worker = new Worker(new Host(port, build, changed), launcher);
        worker.host.onFailure(() -> fail(worker));
        workers.add(worker);
        return worker;
    }

    private void fail(Worker worker) {
        if (!workers.contains(worker)) {
            return;
        }
        if (!worker.launcher.equals(scripts)) {
            // WebAssembly stops at faults that JavaScript goes past, so it gets no second chance.
            fastest = null;
        } else if (!worker.host.hasSpoken()) {
            worker.launcher.giveUp(worker.route);
        } else if (worker.host.load() == 0) {
            idleDeaths++;
        } else {
            worker.host.blameTasks();
        }
        drop(worker);
        changed.run();
    }

    private void drop(Worker worker) {
        workers.remove(worker);
        for (Task task : worker.host.shutDown()) {
            if (task.deaths >= MOST_DEATHS_PER_TASK) {
                task.complete(new Packet(Packet.FAILED).put(ElementMessages.errorWorkersStopped()));
            } else if (task.priority != Priority.PREPARATION) {
                returned.accept(task);
            }
        }
    }
}

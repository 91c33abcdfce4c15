package org.arboretum.web.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.RenderService;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.TreeInput;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** Shares the requests of all a page's elements among its workers, the most urgent first. */
public final class WorkerPool {
    private static final String WASM_SCRIPT = "arboretum-wasm.js";
    private static final double TICK_MILLISECONDS = 1000;

    /** Longer than the gaps between the requests of one drag. */
    private static final double QUIET_MILLISECONDS = 60;

    /** A host has its next task at hand when it finishes one, even while the page is busy. */
    private static final int TASKS_PER_HOST = 2;

    private final String folder;
    private final CoreScript core;
    private final List<Task> queue = new ArrayList<>();
    private final Timer later = new Timer(this::dispatch);
    private final Timer watchdog = new Timer(this::tick);
    private final Hosts hosts;
    private @Nullable Request lastGrowth;
    private @Nullable ImmediateService immediate;
    private double lastBusy;
    private boolean backgroundOverdue;
    private boolean started;
    private boolean open;
    private boolean coreAsked;
    private boolean upgraded;
    private int ticks;

    /** {@code folder} holds the scripts, and is empty if the running one is written into the page. */
    public WorkerPool(String folder, CoreScript core) {
        this.folder = folder;
        this.core = core;
        hosts = new Hosts(core.build(), this::dispatch, task -> enqueue(task, true));
    }

    /** Starts the first worker, ahead of the first request. The others start when there is work for them. */
    public void start() {
        if (started) {
            return;
        }
        started = true;
        core.headStart(headStart -> {
            if (headStart != null) {
                hosts.adopt(headStart);
                upgraded = true;
            }
            open = true;
            dispatch();
        });
    }

    /** Whether the work is done on the page's own thread, for want of workers. */
    public boolean onPage() {
        return hosts.onPage();
    }

    /** How many tasks can run at the same time. */
    public int lanes() {
        return hosts.lanes();
    }

    public Task ask(Request request, Priority priority, Consumer<Packet> done, Consumer<Message> failed) {
        Task task = new Task(request, priority, null, done, failed);
        return immediate != null && immediate.take(task) ? task : submit(task);
    }

    /** Only a script that holds the render service can offer this. */
    public void keepOnPage(ImmediateService service) {
        immediate = service;
    }

    /** Runs the action and answers its requests before returning. In a script that cannot, it does neither. */
    public void answerAtOnce(Runnable action) {
        if (immediate != null) {
            immediate.serve(action);
        }
    }

    /** Lets the idle workers grow a tree now, since each will need it to draw its share of the tiles. */
    public void prepare(TreeInput tree) {
        lastGrowth = RenderService.growthRequest(tree);
        ask(lastGrowth, Priority.PREPARATION, answer -> {}, reason -> {});
    }

    /** Reads a picture file, upright, and shrinks it if a side is longer than {@code longestSide}. */
    public void decode(Blob file, int longestSide, Consumer<Bitmap> decoded, Runnable failed) {
        Request request = new Request(new Packet(Envelope.DECODE).put(longestSide), List.of(), "");
        // An older browser's workers have no canvas.
        Consumer<Message> onPage = reason -> ImageCodec.decode(
                file,
                longestSide,
                (pixels, width, height) -> decoded.accept(new Bitmap(width, height, pixels.toJavaArray())),
                failed::run);
        submit(new Task(request, Priority.INTERACTIVE, file, answer -> decoded.accept(answer.bitmap()), onPage));
    }

    private Task submit(Task task) {
        enqueue(task, false);
        start();
        dispatch();
        return task;
    }

    /** A task that a host has handed back goes ahead of its equals, and a new one behind them. */
    private void enqueue(Task task, boolean again) {
        int at = queue.size();
        while (at > 0 && queue.get(at - 1).priority.compareTo(task.priority) >= (again ? 0 : 1)) {
            at--;
        }
        queue.add(at, task);
    }

    private void loadCore(Runnable failed) {
        coreAsked = true;
        core.get(
                program -> {
                    hosts.fallBackOn(program);
                    dispatch();
                },
                failed);
    }

    private void refuseAll() {
        while (!queue.isEmpty()) {
            queue.remove(0).complete(new Packet(Packet.FAILED).put(ElementMessages.errorScriptMissing()));
        }
    }

    private void dispatch() {
        if (!open) {
            return;
        }
        List<Host> serving = hosts.serving();
        if (serving.isEmpty()) {
            loadCore(this::refuseAll);
            return;
        }
        if (hosts.needsCore() && !coreAsked) {
            // If this fails, the workers that are left go on alone.
            loadCore(() -> {});
        }
        boolean busy = false;
        for (Host host : serving) {
            busy |= host.loadFrom(Priority.EXPORT) > 0;
        }
        lastBusy = busy ? Browser.now() : lastBusy;
        if (!watchdog.running()) {
            watchdog.start(TICK_MILLISECONDS);
        }
        while (!queue.isEmpty()) {
            Task task = queue.get(0);
            Host host = task.over ? null : hostFor(task);
            if (host == null && !task.over && task.priority != Priority.PREPARATION) {
                return;
            }
            if (host == null || task.priority != Priority.PREPARATION) {
                queue.remove(0);
            }
            if (host != null) {
                send(task, host);
            }
        }
    }

    private void send(Task task, Host host) {
        if (task.priority == Priority.BACKGROUND) {
            backgroundOverdue = false;
        } else {
            lastBusy = Browser.now();
        }
        host.send(
                task.priority == Priority.PREPARATION
                        ? new Task(task.request, task.priority, null, answer -> {}, reason -> {})
                        : task);
    }

    private @Nullable Host hostFor(Task task) {
        if (task.priority == Priority.BACKGROUND
                && !backgroundOverdue
                && Browser.now() - lastBusy < QUIET_MILLISECONDS) {
            later.start(QUIET_MILLISECONDS);
            return null;
        }
        Host best = null;
        for (Host host : hosts.serving()) {
            if (hasRoom(host, task) && (best == null || wait(host, task) < wait(best, task))) {
                best = host;
            }
        }
        Host added = best == null || wait(best, task) > 0 ? hosts.addWorker() : null;
        return added != null ? added : best;
    }

    private static boolean hasRoom(Host host, Task task) {
        // A task that outlived its worker runs alone, so that a second death is blamed on the right one.
        if (host.holdsSuspect() || (task.deaths > 0 && host.load() > 0)) {
            return false;
        }
        return switch (task.priority) {
            case PREPARATION -> host.load() == 0 && !host.knows(task.request);
            case BACKGROUND -> host.load() == 0;
            default -> host.loadFrom(task.priority) < TASKS_PER_HOST;
        };
    }

    /** A guess at how long the task would wait there. Growing its tree anew counts for more than one task ahead of it. */
    private static int wait(Host host, Task task) {
        return 2 * host.load() - (host.knows(task.request) ? 3 : 0);
    }

    private void tick() {
        boolean busy = hosts.watch();
        // An animation never lets the page be quiet, so what waits for quiet goes on slowly.
        backgroundOverdue = ++ticks > 1 && !queue.isEmpty();
        if (!busy || ticks > 3) {
            upgrade();
        }
        if (busy || !queue.isEmpty()) {
            dispatch();
        }
    }

    /** Where the service is at hand as JavaScript, WebAssembly is fetched only after the first pictures, which never wait for it. */
    private void upgrade() {
        if (upgraded || lastGrowth == null || folder.isEmpty() || hosts.onPage()) {
            return;
        }
        upgraded = true;
        if (Programs.mayRunWebAssembly()) {
            Request probe = new Request(new Packet(Envelope.PROBE), List.of(), "");
            ask(probe, Priority.INTERACTIVE, allowed -> loadWebAssembly(), refused -> {});
        }
    }

    private void loadWebAssembly() {
        core.loadBeside(
                folder + WASM_SCRIPT,
                program -> {
                    hosts.upgrade(program, Objects.requireNonNull(lastGrowth));
                    dispatch();
                },
                () -> {});
    }
}

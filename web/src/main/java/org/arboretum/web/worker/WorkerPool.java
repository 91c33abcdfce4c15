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
    private @Nullable Hosts hosts;
    private @Nullable Request lastGrowth;
    private @Nullable ImmediateService immediate;
    private double lastBusy;
    private boolean backgroundOverdue;
    private boolean pairWanted;
    private boolean upgraded;
    private int ticks;

    /** {@code folder} holds the scripts, and is empty if the running one is written into the page. */
    public WorkerPool(String folder, CoreScript core) {
        this.folder = folder;
        this.core = core;
    }

    /** Starts the first worker, ahead of the first request. The others start when there is work for them. */
    public void start() {
        core.get(
                program -> {
                    if (hosts == null) {
                        hosts = new Hosts(program, this::dispatch, task -> enqueue(task, true));
                    }
                    dispatch();
                },
                this::refuseAll);
    }

    /** Starts a second worker too, once a core is free, for a page whose one large picture is sure to need it. */
    public void startPair() {
        pairWanted = true;
        start();
        if (hosts != null) {
            hosts.leaveCoreToPage();
            hosts.addWorker();
        }
    }

    /** Whether the work is done on the page's own thread, for want of workers. */
    public boolean onPage() {
        return hosts != null && hosts.onPage();
    }

    /** How many tasks can run at the same time. */
    public int lanes() {
        return hosts == null ? 1 : hosts.lanes();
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
        if (hosts == null) {
            start();
        } else {
            dispatch();
        }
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

    private void refuseAll() {
        while (!queue.isEmpty()) {
            queue.remove(0).complete(new Packet(Packet.FAILED).put(ElementMessages.errorScriptMissing()));
        }
    }

    private void dispatch() {
        if (hosts == null) {
            return;
        }
        boolean busy = false;
        for (Host host : hosts.serving()) {
            busy |= host.loadFrom(Priority.EXPORT) > 0;
        }
        lastBusy = busy ? Browser.now() : lastBusy;
        if (!watchdog.running()) {
            watchdog.start(TICK_MILLISECONDS);
        }
        while (!queue.isEmpty()) {
            Task task = queue.get(0);
            Host host = task.over ? null : hostFor(task, hosts);
            if (host == null && !task.over && task.priority != Priority.PREPARATION) {
                return;
            }
            if (host == null || task.priority != Priority.PREPARATION) {
                queue.remove(0);
            }
            if (host != null && send(task, host)) {
                // One picture at a time keeps this task of the page short.
                later.start(0);
                return;
            }
        }
    }

    private boolean send(Task task, Host host) {
        if (task.priority == Priority.BACKGROUND) {
            backgroundOverdue = false;
        } else {
            lastBusy = Browser.now();
        }
        return host.send(
                task.priority == Priority.PREPARATION
                        ? new Task(task.request, task.priority, null, answer -> {}, reason -> {})
                        : task);
    }

    private @Nullable Host hostFor(Task task, Hosts all) {
        if (task.priority == Priority.BACKGROUND
                && !backgroundOverdue
                && Browser.now() - lastBusy < QUIET_MILLISECONDS) {
            later.start(QUIET_MILLISECONDS);
            return null;
        }
        Host best = null;
        for (Host host : all.serving()) {
            if (hasRoom(host, task) && (best == null || wait(host, task) < wait(best, task))) {
                best = host;
            }
        }
        Host added = best == null || wait(best, task) > 0 ? all.addWorker() : null;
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
        if (hosts == null) {
            return;
        }
        boolean busy = hosts.watch();
        // An animation never lets the page be quiet, so what waits for quiet goes on slowly.
        backgroundOverdue = ++ticks > 1 && !queue.isEmpty();
        if (!busy || ticks > 3) {
            hosts.useEveryCore();
            if (pairWanted && hosts.serving().size() < 2) {
                hosts.addWorker();
            }
            pairWanted = false;
            upgrade(hosts);
        }
        if (busy || !queue.isEmpty()) {
            dispatch();
        }
    }

    /** WebAssembly is fetched only after the first pictures, which therefore never wait for it. */
    private void upgrade(Hosts all) {
        if (upgraded || lastGrowth == null || folder.isEmpty() || all.onPage()) {
            return;
        }
        upgraded = true;
        if (Programs.mayAllowWebAssembly()) {
            Request probe = new Request(new Packet(Envelope.PROBE), List.of(), "");
            ask(probe, Priority.INTERACTIVE, allowed -> loadWebAssembly(all), refused -> {});
        }
    }

    private void loadWebAssembly(Hosts all) {
        Programs.load(
                folder + WASM_SCRIPT + "?v=" + core.build(),
                core.build(),
                program -> {
                    all.upgrade(program, Objects.requireNonNull(lastGrowth));
                    dispatch();
                },
                () -> {});
    }
}

package org.arboretum.web.worker;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.SharedPicture;

/** One running copy of the render service, as the page sees it: what it has been asked, and what it holds. */
final class Host {
    private static final int PICTURES_KEPT = 4;
    private static final int SUBJECTS_KEPT = 4;
    private static final Marshaller MARSHALLER = new ScriptMarshaller();

    private final Port port;
    private final Outbox outbox;
    private final String build;
    private final Runnable freed;

    /** By id. A cancelled task stays until the service has answered, since it may still be at work. */
    private final Map<Integer, Task> asked = new LinkedHashMap<>();

    private final List<Integer> pictures = new ArrayList<>();
    private final List<String> subjects = new ArrayList<>();
    private Runnable failed = () -> {};
    private int lastId;
    private int silentTicks;
    private boolean spoken;

    /** {@code freed} runs after each answer. The service must greet the page as one of this {@code build}. */
    Host(Port port, String build, Runnable freed) {
        this.port = port;
        outbox = new Outbox(port, MARSHALLER);
        this.build = build;
        this.freed = freed;
        port.listen(this::receive);
    }

    /** Hears of a worker that cannot start, that throws, or that is of another build. */
    void onFailure(Runnable listener) {
        failed = listener;
        port.onFailure(listener::run);
    }

    int load() {
        return asked.size();
    }

    /** How many of its tasks have this priority or a higher one. */
    int loadFrom(Priority priority) {
        int count = 0;
        for (Task task : asked.values()) {
            count += task.priority.compareTo(priority) <= 0 ? 1 : 0;
        }
        return count;
    }

    boolean knows(Request request) {
        return subjects.contains(request.subject());
    }

    /** Counts its death against each of its tasks. */
    void blameTasks() {
        for (Task task : asked.values()) {
            task.deaths++;
        }
    }

    boolean holdsSuspect() {
        for (Task task : asked.values()) {
            if (task.deaths > 0) {
                return true;
            }
        }
        return false;
    }

    boolean hasSpoken() {
        return spoken;
    }

    /** Counts one tick of the watchdog, and says for how many it has owed an answer and said nothing. */
    int tick() {
        silentTicks = asked.isEmpty() ? 0 : silentTicks + 1;
        return silentTicks;
    }

    void send(Task task) {
        for (SharedPicture picture : task.request.pictures()) {
            if (touch(pictures, picture.id())) {
                outbox.post(picture);
            }
        }
        while (pictures.size() > PICTURES_KEPT) {
            outbox.post(MARSHALLER.seal(pictures.remove(0), new Packet(Envelope.FORGET)));
        }
        touch(subjects, task.request.subject());
        if (subjects.size() > SUBJECTS_KEPT) {
            subjects.remove(0);
        }
        task.host = this;
        asked.put(++lastId, task);
        Envelope envelope = MARSHALLER.seal(lastId, task.request.packet());
        envelope.setUrgent(task.priority == Priority.INTERACTIVE);
        if (task.file != null) {
            envelope.setFile(task.file);
        }
        outbox.post(envelope);
    }

    void cancel(Task task) {
        for (Map.Entry<Integer, Task> entry : asked.entrySet()) {
            if (entry.getValue().equals(task)) {
                outbox.post(MARSHALLER.seal(entry.getKey(), new Packet(Envelope.CANCEL)));
            }
        }
    }

    /** Ends the service, and gives the tasks that it leaves undone. */
    List<Task> shutDown() {
        port.shutDown();
        List<Task> undone = new ArrayList<>(asked.values());
        asked.clear();
        for (Task task : undone) {
            task.host = null;
        }
        return undone;
    }

    private void receive(Envelope envelope) {
        silentTicks = 0;
        if (!spoken) {
            // An address may serve a newer script than the one that the page is running.
            spoken = build.equals(envelope.getBuild());
            if (!spoken) {
                failed.run();
            }
            return;
        }
        boolean unfinished = envelope.getKind().equals(Envelope.ALIVE);
        Task task = unfinished ? asked.get(envelope.getId()) : asked.remove(envelope.getId());
        try {
            if (task != null && unfinished) {
                task.report(MARSHALLER.open(envelope).number());
            } else if (task != null) {
                task.complete(MARSHALLER.open(envelope));
            }
        } finally {
            freed.run();
        }
    }

    /** Moves the item to the end of the list, and says whether it is new there. */
    private static <T> boolean touch(List<T> recent, T item) {
        boolean known = recent.remove(item);
        recent.add(item);
        return !known;
    }
}

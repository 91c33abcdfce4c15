package org.arboretum.web.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.arboretum.web.service.Job;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.RenderService;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.ServiceExtension;
import org.arboretum.web.service.SharedPicture;
import org.jspecify.annotations.Nullable;

/** Answers requests on the page's own thread without a pause, for a printer, which waits for no worker. */
public final class ImmediateService {
    private final Supplier<Function<Request, Packet>> newService;
    private @Nullable List<Task> tasks;

    private ImmediateService(Supplier<Function<Request, Packet>> newService) {
        this.newService = newService;
    }

    /** Only this method names the render service, so TeaVM leaves it out of a script that never calls this. */
    public static ImmediateService of(Supplier<ServiceExtension> extension) {
        return new ImmediateService(() -> {
            RenderService service = new RenderService(extension.get());
            return request -> answer(request, service);
        });
    }

    /** Says whether it has taken the task, which it does only during {@link #serve}. */
    boolean take(Task task) {
        return tasks != null && tasks.add(task);
    }

    /** Runs the action, and answers all that it asks, and all that the answers lead to. */
    void serve(Runnable action) {
        List<Task> taken = new ArrayList<>();
        Function<Request, Packet> service = newService.get();
        tasks = taken;
        try {
            action.run();
            while (!taken.isEmpty()) {
                Task task = taken.remove(0);
                if (!task.over && task.priority != Priority.PREPARATION) {
                    task.complete(service.apply(task.request));
                }
            }
        } finally {
            tasks = null;
        }
    }

    private static Packet answer(Request request, RenderService service) {
        for (SharedPicture picture : request.pictures()) {
            service.keep(picture.id(), picture.bitmap());
        }
        Job job = service.accept(request.packet());
        Packet answer = job.advance();
        while (answer == null) {
            answer = job.advance();
        }
        job.close();
        return answer;
    }
}

package org.arboretum.web.worker;

import java.util.HashMap;
import java.util.Map;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.TaskScheduler;
import org.arboretum.web.service.Job;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.RenderService;
import org.arboretum.web.service.ServiceExtension;
import org.teavm.jso.file.Blob;

/** Runs a render service behind a port. It works in slices, so that it hears of more urgent work and of cancellations. */
public final class Endpoint {
    private static final double HEARTBEAT_MILLISECONDS = 1000;
    private static final double PROGRESS_MILLISECONDS = 100;

    private final Port port;
    private final Marshaller marshaller;
    private final RenderService service;
    private final Map<Integer, Running> running = new HashMap<>();
    private double lastSpoke;

    private Endpoint(Port port, Marshaller marshaller, RenderService service) {
        this.port = port;
        this.marshaller = marshaller;
        this.service = service;
    }

    /** Every request gets exactly one answer, even if it is cancelled. */
    public static void serve(Port port, Marshaller marshaller, ServiceExtension extension) {
        port.listen(new Endpoint(port, marshaller, new RenderService(extension))::receive);
    }

    private void receive(Envelope envelope) {
        int id = envelope.getId();
        Packet packet = marshaller.open(envelope);
        switch (packet.kind()) {
            case Envelope.KEEP -> service.keep(id, packet.bitmap());
            case Envelope.FORGET -> service.forget(id);
            case Envelope.DECODE -> decode(id, envelope.getFile(), packet.whole());
            case Envelope.PROBE ->
                say(
                        id,
                        Programs.makesFunctionsFromText()
                                ? Packet.answer()
                                : new Packet(Packet.FAILED).put(Message.EMPTY));
            case Envelope.CANCEL -> finish(id, packet);
            default -> {
                Running job = new Running(id, service.accept(packet));
                running.put(id, job);
                if (envelope.isUrgent()) {
                    TaskScheduler.runNow(job);
                } else {
                    TaskScheduler.last(job);
                }
            }
        }
    }

    private void decode(int id, Blob file, int longestSide) {
        ImageCodec.decode(
                file,
                longestSide,
                (pixels, width, height) -> {
                    Envelope answer =
                            marshaller.seal(id, Packet.answer().put(width).put(height));
                    answer.getRasters().push(pixels);
                    port.transfer(answer);
                },
                () -> say(id, new Packet(Packet.FAILED).put(Message.EMPTY)));
    }

    private void finish(int id, Packet answer) {
        Running job = running.remove(id);
        if (job != null) {
            TaskScheduler.cancel(job);
            job.work.close();
            say(id, answer);
        }
    }

    private void say(int id, Packet packet) {
        lastSpoke = Browser.now();
        port.transfer(marshaller.seal(id, packet));
    }

    private final class Running implements TaskScheduler.Job {
        private final int id;
        private final Job work;
        private boolean interrupted;
        private double lastReported = Double.NEGATIVE_INFINITY;

        Running(int id, Job work) {
            this.id = id;
            this.work = work;
        }

        @Override
        public boolean advance() {
            if (interrupted) {
                // WebAssembly has trapped, which no catch or finally sees. The page gives the job to another worker.
                return true;
            }
            interrupted = true;
            Packet answer = work.advance();
            interrupted = false;
            if (answer != null) {
                finish(id, answer);
                return true;
            }
            double progress = work.progress();
            boolean news = progress > 0 && Browser.now() - lastReported > PROGRESS_MILLISECONDS;
            if (news || Browser.now() - lastSpoke > HEARTBEAT_MILLISECONDS) {
                say(id, new Packet(Envelope.ALIVE).put(progress));
                lastReported = lastSpoke;
            }
            return false;
        }
    }
}

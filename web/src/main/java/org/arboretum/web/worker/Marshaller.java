package org.arboretum.web.worker;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.web.service.Packet;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int32Array;

/** Puts packets into envelopes and takes them out. */
public abstract class Marshaller {
    abstract Int32Array export(int[] pixels);

    abstract JSString export(String text);

    abstract int[] adopt(Int32Array pixels);

    final Envelope seal(int id, Packet packet) {
        double[] numbers = packet.numbers();
        Envelope envelope = newEnvelope(id, packet.kind(), numbers.length);
        Float64Array sealedNumbers = envelope.getNumbers();
        for (int i = 0; i < numbers.length; i++) {
            sealedNumbers.set(i, numbers[i]);
        }
        for (String text : packet.texts()) {
            envelope.getTexts().push(export(text));
        }
        for (int[] pixels : packet.rasters()) {
            envelope.getRasters().push(export(pixels));
        }
        return envelope;
    }

    final Packet open(Envelope envelope) {
        Float64Array sealedNumbers = envelope.getNumbers();
        double[] numbers = new double[sealedNumbers.getLength()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = sealedNumbers.get(i);
        }
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < envelope.getTexts().getLength(); i++) {
            texts.add(envelope.getTexts().get(i).stringValue());
        }
        List<int[]> rasters = new ArrayList<>();
        for (int i = 0; i < envelope.getRasters().getLength(); i++) {
            rasters.add(adopt(envelope.getRasters().get(i)));
        }
        return new Packet(envelope.getKind(), texts, numbers, rasters);
    }

    @JSBody(
            params = {"id", "kind", "count"},
            script =
                    "return {id: id, kind: kind, texts: [], numbers: new Float64Array(count), rasters: [], urgent: false};")
    private static native Envelope newEnvelope(int id, String kind, int count);
}

package org.arboretum.site.classifier;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.InputFile;
import org.arboretum.text.Words;

/** One ONNX classifier, loaded. Any thread may ask it. This is the only class that touches ONNX Runtime. */
final class Network implements AutoCloseable {
    private final ModelFile model;
    private final OrtSession session;
    private final String input;
    private final boolean takesBytes;
    private final InputShape shape;

    private Network(ModelFile model, OrtSession session) throws OrtException {
        this.model = model;
        this.session = session;
        Collection<NodeInfo> inputs = session.getInputInfo().values();
        if (inputs.size() != 1 || !(inputs.iterator().next().getInfo() instanceof TensorInfo tensor)) {
            throw new BadInputException(
                    "It takes " + session.getInputNames() + ". A classifier takes one input, the picture.");
        }
        input = inputs.iterator().next().getName();
        takesBytes = tensor.type == OnnxJavaType.UINT8;
        if (!takesBytes && tensor.type != OnnxJavaType.FLOAT) {
            throw new BadInputException(
                    "Its input is " + Words.lower(tensor.type.name()) + ". Export it to take float32 or uint8.");
        }
        if (takesBytes && model.preprocessing().normalises()) {
            throw new BadInputException("It takes bytes from 0 to 255. Leave out --mean and --std.");
        }
        shape = InputShape.of(tensor.getShape(), model.side());
    }

    /** Loads a model, and tries it on a blank picture so that a wrong one is refused before any work. */
    static Network open(ModelFile model, Labels labels) {
        InputFile.of(model.path()).requirePlain();
        try (OrtSession.SessionOptions options = options()) {
            OrtSession session = environment().createSession(model.path().toString(), options);
            try {
                Network network = new Network(model, session);
                network.checkOutputs(labels);
                return network;
            } catch (BadInputException e) {
                session.close();
                throw model.refusal(Failures.reason(e));
            }
        } catch (OrtException e) {
            throw model.refusal("ONNX Runtime cannot load it as an ONNX model: " + reason(e));
        }
    }

    InputShape shape() {
        return shape;
    }

    /** One for each class. */
    double[] probabilities(Bitmap picture) {
        try {
            return Probabilities.of(outputs(picture), model.logits());
        } catch (BadInputException e) {
            throw model.refusal(Failures.reason(e));
        }
    }

    @Override
    public void close() {
        try {
            session.close();
        } catch (OrtException e) {
            throw new IllegalStateException(e);
        }
    }

    private void checkOutputs(Labels labels) {
        double[] outputs = outputs(new Bitmap(shape.width(), shape.height()));
        if (outputs.length != labels.names().size()) {
            throw new BadInputException("It gives " + outputs.length + " classes, but the labels file names "
                    + labels.names().size() + ". List one class a line, in the order of the outputs.");
        }
        if (model.logits() && Probabilities.are(outputs, 1e-5)) {
            throw new BadInputException("Its outputs are probabilities already. Leave out --logits.");
        }
    }

    private double[] outputs(Bitmap picture) {
        try (OnnxTensor tensor = tensor(model.preprocessing().values(picture, shape));
                OrtSession.Result result = session.run(Map.of(input, tensor))) {
            for (Map.Entry<String, OnnxValue> output : result) {
                FloatBuffer values = output.getValue() instanceof OnnxTensor given ? given.getFloatBuffer() : null;
                if (values != null) {
                    return IntStream.range(0, values.remaining() / shape.batch())
                            .mapToDouble(values::get)
                            .toArray();
                }
            }
            throw new BadInputException("It has no float output. A classifier gives one number for each class.");
        } catch (OrtException e) {
            throw new BadInputException("It cannot run on " + shape + " pictures: " + reason(e));
        }
    }

    /** A model with a fixed batch size gets the picture first, and zeros after it. */
    private OnnxTensor tensor(float[] values) throws OrtException {
        if (!takesBytes) {
            FloatBuffer floats = FloatBuffer.wrap(Arrays.copyOf(values, shape.batch() * values.length));
            return OnnxTensor.createTensor(environment(), floats, shape.dimensions());
        }
        ByteBuffer buffer = ByteBuffer.allocate(shape.batch() * values.length);
        for (int i = 0; i < values.length; i++) {
            buffer.put(i, (byte) Math.round(255 * values[i]));
        }
        return OnnxTensor.createTensor(environment(), buffer, shape.dimensions(), OnnxJavaType.UINT8);
    }

    private static OrtSession.SessionOptions options() throws OrtException {
        environment().setTelemetry(false);
        OrtSession.SessionOptions options = new OrtSession.SessionOptions();
        // The pictures share the cores, so that no score depends on how many there are.
        options.setIntraOpNumThreads(1);
        options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
        return options;
    }

    private static OrtEnvironment environment() {
        if (!OnnxRuntime.isReady()) {
            throw new IllegalStateException("ONNX Runtime may be loaded only with its telemetry switched off");
        }
        try {
            return Loaded.ENVIRONMENT;
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "ONNX Runtime does not start on this system: "
                            + Failures.reason(e.getCause() == null ? e : e.getCause()),
                    e);
        }
    }

    private static String reason(OrtException failure) {
        return Failures.reason(failure)
                .replaceFirst("^Error code - \\w+ - message: ", "")
                .replaceAll("\\p{Cc}", " ")
                .strip();
    }

    private static final class Loaded {
        static final OrtEnvironment ENVIRONMENT =
                OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    }
}

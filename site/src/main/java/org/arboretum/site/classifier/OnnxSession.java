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
import ai.onnxruntime.platform.Fp16Conversions;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntToDoubleFunction;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Failures;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** One ONNX model, loaded. Any thread may run it. This is the only class that touches ONNX Runtime. */
final class OnnxSession implements AutoCloseable {
    private static final Map<OnnxJavaType, String> INPUT_TYPES = Map.of(
            OnnxJavaType.FLOAT, "float32",
            OnnxJavaType.FLOAT16, "float16",
            OnnxJavaType.DOUBLE, "float64",
            OnnxJavaType.UINT8, "uint8");

    private final OrtSession session;
    private final String input;
    private final TensorInfo declared;

    /** Closing a session while another thread runs it would crash the JVM. */
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    private OnnxSession(OrtSession session) throws OrtException {
        this.session = session;
        Collection<NodeInfo> inputs = session.getInputInfo().values();
        if (inputs.size() != 1 || !(inputs.iterator().next().getInfo() instanceof TensorInfo tensor)) {
            throw new BadInputException(
                    "It takes " + session.getInputNames() + ". A classifier takes one input, the picture.");
        }
        input = inputs.iterator().next().getName();
        declared = tensor;
        if (!INPUT_TYPES.containsKey(tensor.type)) {
            throw new BadInputException(
                    "Its input is " + Words.lower(tensor.type.name()) + ". Export it to take floats or uint8.");
        }
    }

    static OnnxSession open(Path file) {
        try (OrtSession.SessionOptions options = options()) {
            OrtSession session = environment().createSession(file.toString(), options);
            try {
                return new OnnxSession(session);
            } catch (BadInputException e) {
                session.close();
                throw new BadInputException(file + ": " + Failures.reason(e));
            }
        } catch (OrtException e) {
            ModelFormat.refuseByName(file);
            throw new BadInputException(file + ": ONNX Runtime cannot load it as an ONNX model: " + reason(e));
        }
    }

    /** Negative where a size is open. An input with no shape at all is open in all four. */
    long[] inputShape() {
        return declared.getShape().length == 0 ? new long[] {-1, -1, -1, -1} : declared.getShape();
    }

    /** Where the channels stand, if an open axis is named for them. */
    @Nullable
    ChannelAxis namedChannelAxis() {
        String[] names = declared.getDimensionNames();
        return Arrays.stream(ChannelAxis.values())
                .filter(axis -> names.length == 4 && names[axis.channels].matches("(?i)c|.*chan.*"))
                .findFirst()
                .orElse(null);
    }

    String inputType() {
        return INPUT_TYPES.getOrDefault(declared.type, "");
    }

    boolean takesBytes() {
        return declared.type == OnnxJavaType.UINT8;
    }

    Set<String> outputNames() {
        return session.getOutputNames();
    }

    /** Those of the wanted outputs that are tensors of numbers, in the model's order. */
    List<Tensor> run(float[] picture, InputShape shape, Set<String> wanted) {
        use.readLock().lock();
        try (OnnxTensor tensor = tensor(picture, shape);
                OrtSession.Result result = session.run(Map.of(input, tensor), wanted)) {
            List<Tensor> outputs = new ArrayList<>();
            for (Map.Entry<String, OnnxValue> output : result) {
                Tensor read = output.getValue() instanceof OnnxTensor given ? read(output.getKey(), given) : null;
                if (read != null) {
                    outputs.add(read);
                }
            }
            return outputs;
        } catch (OrtException e) {
            throw new BadInputException(
                    "It cannot run on an input of " + Arrays.toString(shape.dimensions()) + ": " + reason(e));
        } finally {
            use.readLock().unlock();
        }
    }

    @Override
    public void close() {
        use.writeLock().lock();
        try {
            session.close();
        } catch (OrtException e) {
            throw new IllegalStateException(e);
        } finally {
            use.writeLock().unlock();
        }
    }

    /** A model with a fixed batch size gets the picture in every place, so that no other can affect its score. */
    private OnnxTensor tensor(float[] picture, InputShape shape) throws OrtException {
        FloatBuffer floats = FloatBuffer.allocate(shape.batch() * picture.length);
        while (floats.hasRemaining()) {
            floats.put(picture);
        }
        floats.rewind();
        long[] sizes = shape.dimensions();
        switch (declared.type) {
            case UINT8 -> {
                ByteBuffer bytes = ByteBuffer.allocate(floats.limit());
                for (int i = 0; i < floats.limit(); i++) {
                    bytes.put(i, (byte) Math.round(255 * floats.get(i)));
                }
                return OnnxTensor.createTensor(environment(), bytes, sizes, OnnxJavaType.UINT8);
            }
            case DOUBLE -> {
                double[] doubles = new double[floats.limit()];
                Arrays.setAll(doubles, floats::get);
                return OnnxTensor.createTensor(environment(), DoubleBuffer.wrap(doubles), sizes);
            }
            case FLOAT16 -> {
                return OnnxTensor.createTensor(
                        environment(), Fp16Conversions.convertFloatBufferToFp16Buffer(floats), sizes, declared.type);
            }
            default -> {
                return OnnxTensor.createTensor(environment(), floats, sizes);
            }
        }
    }

    private static @Nullable Tensor read(String name, OnnxTensor tensor) {
        TensorInfo info = tensor.getInfo();
        int count = Math.toIntExact(info.getNumElements());
        FloatBuffer values = switch (info.type) {
            case FLOAT, FLOAT16, BFLOAT16 -> tensor.getFloatBuffer();
            case DOUBLE -> floats(count, tensor.getDoubleBuffer()::get);
            case INT64 -> floats(count, tensor.getLongBuffer()::get);
            case INT32 -> floats(count, tensor.getIntBuffer()::get);
            case INT16 -> floats(count, tensor.getShortBuffer()::get);
            case INT8 -> floats(count, tensor.getByteBuffer()::get);
            case UINT8, BOOL -> {
                ByteBuffer bytes = tensor.getByteBuffer();
                yield floats(count, i -> Byte.toUnsignedInt(bytes.get(i)));
            }
            default -> null;
        };
        boolean whole = !INPUT_TYPES.containsKey(info.type) && info.type != OnnxJavaType.BFLOAT16;
        List<Integer> shape =
                Arrays.stream(info.getShape()).mapToObj(Math::toIntExact).toList();
        return values == null ? null : new Tensor(name, shape, whole || info.type == OnnxJavaType.UINT8, values);
    }

    private static FloatBuffer floats(int count, IntToDoubleFunction value) {
        FloatBuffer floats = FloatBuffer.allocate(count);
        for (int i = 0; i < count; i++) {
            floats.put(i, (float) value.applyAsDouble(i));
        }
        return floats;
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

package org.arboretum.site.classifier;

import java.nio.file.Path;
import org.arboretum.BadInputException;

/**
 * An ONNX file, with what it cannot say about itself.
 *
 * @param side the size of its pictures if it takes any, or 0 for the usual
 * @param logits whether its outputs still need a softmax
 */
public record ModelFile(Path path, Preprocessing preprocessing, int side, boolean logits) {
    BadInputException refusal(String reason) {
        return new BadInputException(path + ": " + reason);
    }
}

package org.arboretum.site.yaml;

import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.util.BufferRecycler;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Jackson's YAML parser, with what it knows and does not tell: a scalar's anchor, its quotes, and where it ends. */
final class EventParser extends YAMLParser {
    private final Map<Anchor, ScalarEvent> anchoredTexts = new HashMap<>();

    private EventParser(
            ObjectReadContext context, IOContext io, BufferRecycler buffers, int features, int format, String text) {
        super(context, io, buffers, features, format, settingsFor(text), new StringReader(text), true);
    }

    /** With a smaller buffer, SnakeYAML takes quadratic time over a long line, and fails on an emoji at its edge. */
    static LoadSettings settingsFor(String text) {
        return LoadSettings.builder().setBufferSize(text.length() + 1).build();
    }

    static EventParser of(String text) {
        return (EventParser) new Factory(text).createParser(ObjectReadContext.empty(), new StringReader(text));
    }

    @Nullable
    String anchor() {
        return _lastEvent instanceof NodeEvent node
                ? node.getAnchor().map(Anchor::getValue).orElse(null)
                : null;
    }

    /** The place just past the current value, if that is text without quotes. */
    Optional<Mark> endOfPlainText() {
        return _lastEvent instanceof ScalarEvent scalar && scalar.isPlain() ? scalar.getEndMark() : Optional.empty();
    }

    /** Where the current token starts, in code points. */
    int start() {
        return _lastEvent.getStartMark().map(Mark::getIndex).orElse(0);
    }

    /** The place just past the current token. */
    int end() {
        return _lastEvent.getEndMark().map(Mark::getIndex).orElse(0);
    }

    /** Whether the current value or key is text in double quotes. */
    boolean isDoubleQuoted() {
        return _lastEvent instanceof ScalarEvent scalar && scalar.getScalarStyle() == ScalarStyle.DOUBLE_QUOTED;
    }

    /** Jackson takes only text for a key, so an alias of some text is given to it as that text. */
    @Override
    protected Event nextEvent() {
        Event event = super.nextEvent();
        boolean key = _streamReadContext.inObject() && _currToken != JsonToken.PROPERTY_NAME;
        if (event instanceof ScalarEvent scalar) {
            scalar.getAnchor().ifPresent(anchor -> anchoredTexts.put(anchor, scalar));
        }
        return key && event instanceof AliasEvent alias && anchoredTexts.containsKey(alias.getAlias())
                ? anchoredTexts.get(alias.getAlias())
                : event;
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1;

        private final String text;

        Factory(String text) {
            this.text = text;
        }

        @Override
        protected YAMLParser _createParser(ObjectReadContext context, IOContext io, Reader unused) {
            return new EventParser(context, io, _getBufferRecycler(), _streamReadFeatures, _formatReadFeatures, text);
        }
    }
}

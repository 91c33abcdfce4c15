package org.arboretum.site.csv;

import java.io.OutputStream;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Writes rows as UTF-8 CSV in which no cell is a formula to a spreadsheet. Closing it leaves the stream open. */
public final class CsvOutput implements AutoCloseable {
    private static final CsvFactory FACTORY = CsvFactory.builder()
            .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator generator;

    public CsvOutput(OutputStream out) {
        generator = FACTORY.createGenerator(ObjectWriteContext.empty(), out);
    }

    public void row(List<String> cells) {
        generator.writeStartArray();
        cells.forEach(cell -> generator.writeString(FormulaEscape.add(cell)));
        generator.writeEndArray();
    }

    @Override
    public void close() {
        generator.close();
    }
}

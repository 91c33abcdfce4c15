package org.arboretum.site.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;

/** Reads back what {@link CsvOutput} wrote, a row at a time, so that a table of any length needs little memory. */
public final class CsvInput implements AutoCloseable {
    private static final CsvFactory FACTORY = CsvFactory.builder().build();

    private final InputStream in;
    private final JsonParser parser;

    public CsvInput(InputStream in) {
        this.in = in;
        parser = FACTORY.createParser(ObjectReadContext.empty(), new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    /**
     * The next row, which is empty after the last.
     *
     * @throws BadInputException for broken quoting
     */
    public List<String> row() {
        List<String> cells = new ArrayList<>();
        try {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(FormulaEscape.remove(parser.getString()));
                }
            }
        } catch (JacksonException e) {
            throw new BadInputException("The table cannot be read: " + e.getOriginalMessage());
        }
        return cells;
    }

    @Override
    public void close() throws IOException {
        parser.close();
        in.close();
    }
}

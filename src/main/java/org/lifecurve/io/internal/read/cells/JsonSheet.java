package org.lifecurve.io.internal.read.cells;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.BadInputException;

/** Opens the first array of objects in JSON as a sheet, with the keys of its first objects as the header. */
public final class JsonSheet implements RowSupply {
    private static final int OBJECTS_SAMPLED = 200;

    private final JsonParser json;
    private final Set<String> keys = new LinkedHashSet<>();
    private final Deque<Item> sample = new ArrayDeque<>();
    private boolean started;
    private boolean ended;

    private record Item(int line, Map<String, String> values) {
        String cell(String key) {
            return values.getOrDefault(key, "");
        }
    }

    private JsonSheet(JsonParser json) {
        this.json = json;
    }

    public static CellGrid open(Reader text) throws IOException {
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxNestingDepth(32)
                .maxStringLength(1_000_000)
                .build();
        JsonParser json =
                JsonFactory.builder().streamReadConstraints(limits).build().createParser(text);
        return new CellGrid("", "JSON", new JsonSheet(json), NumberStyle.EITHER, false, false);
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            if (!started) {
                started = true;
                return header();
            }
            Item item = sample.isEmpty() ? item() : sample.remove();
            if (item != null && !keys.containsAll(item.values().keySet())) {
                throw new BadInputException("line " + item.line() + ": the object has a key that the first "
                        + OBJECTS_SAMPLED + " lack. Give every object the same keys.");
            }
            return item == null ? null : Row.of(item.line(), Lists.map(keys, item::cell));
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    "line " + json.currentLocation().getLineNr() + ": the JSON is damaged, cut short or"
                            + " nested past the limit of 32 levels. Save it again.",
                    e);
        }
    }

    private Row header() throws IOException {
        JsonToken token = json.nextToken();
        while (token != null && token != JsonToken.START_ARRAY) {
            token = json.nextToken();
        }
        for (Item item = item(); item != null; item = sample.size() < OBJECTS_SAMPLED ? item() : null) {
            sample.add(item);
            keys.addAll(item.values().keySet());
        }
        return Row.of(1, List.copyOf(keys));
    }

    private @Nullable Item item() throws IOException {
        ended = ended || json.nextToken() == JsonToken.END_ARRAY;
        if (ended) {
            return null;
        }
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new BadInputException(
                    "the JSON is not an array of objects. Write it as [{\"age\": 0, \"qx\": 0.004}, ...].");
        }
        Item item = new Item(json.currentLocation().getLineNr(), new LinkedHashMap<>());
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            item.values().put(key, value.isScalarValue() && value != JsonToken.VALUE_NULL ? json.getText() : "");
            json.skipChildren();
        }
        return item;
    }
}

package org.lifecurve.web.internal.study;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.lifecurve.rates.BadInputException;

/**
 * All of a user's choices. Each is text, under the name of its option where it has one.
 *
 * @param source the id of the source in hand
 * @param population the id of its population in hand; blank for the first
 * @param annuity the only choices that the populations share
 */
public record SavedStudy(
        int version, String view, List<Source> sources, String source, String population, Map<String, String> annuity) {
    static final int VERSION = 2;

    /** The most bytes of one study's choices. */
    public static final int LONGEST = 1 << 20;

    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));

    /** Files that are read together, or a table's name; how to read them; and the work on each population, by its id. */
    public record Source(String id, String name, Map<String, String> read, Map<String, PopulationWork> populations) {}

    /**
     * The work on one population.
     *
     * @param choices by the part of the page that they belong to
     * @param beside the other populations in its History view
     */
    public record PopulationWork(
            Map<String, Map<String, String>> choices, List<Pick> beside, List<Scenario> scenarios) {}

    public record Pick(String source, String population) {}

    public record Scenario(String id, String name, Map<String, String> options) {}

    /** Reads a study of this release or any before it. */
    public static SavedStudy parse(byte[] json) {
        if (json.length > LONGEST) {
            throw new BadInputException("the work is too large to keep. Remove some scenarios.");
        }
        try {
            JsonNode tree = JSON.readTree(json);
            int version = tree.path("version").asInt();
            if (version > VERSION) {
                throw new BadInputException("this study was saved by a later lifecurve. Upgrade to open it.");
            }
            SavedStudy study = version == FlatStudy.VERSION
                    ? JSON.treeToValue(tree, FlatStudy.class).migrated()
                    : JSON.treeToValue(tree, SavedStudy.class);
            if (version < FlatStudy.VERSION || study.sources().isEmpty()) {
                throw new IOException("it has no version or no source");
            }
            return study;
        } catch (IOException e) {
            throw new BadInputException("this study is damaged. Save it again from the workbench that made it.", e);
        }
    }

    byte[] bytes() {
        try {
            return JSON.writeValueAsBytes(this);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.lifecurve.web.internal.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.output.ShellWords;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/** Writes the command that gives a view's numbers. */
final class CommandLines {
    private final List<String> words = new ArrayList<>(List.of("lifecurve"));
    private final Map<String, String> options = new LinkedHashMap<>();

    /** A command on a source, which is read as the page reads it. */
    CommandLines(String command, List<String> inputs, Form reading) {
        words.add(command);
        words.addAll(inputs);
        with(reading, Form.READING);
    }

    CommandLines with(Form form, List<String> names) {
        String unused = form.text("law").equals(FormRequests.FORMULA) ? "law" : FormRequests.FORMULA;
        names.stream()
                .filter(name -> !name.equals(unused))
                .forEach(name -> form.find(name).ifPresent(value -> with(name, value)));
        return this;
    }

    /** Adds an option, or a switch if the value is {@code true}. */
    CommandLines with(String name, Object value) {
        options.put(name, value.toString());
        return this;
    }

    CommandLines withEach(String name, List<String> values) {
        values.forEach(value -> words.addAll(List.of("--" + name, value)));
        return this;
    }

    CommandLines ofSex(Label label) {
        return label.sex() == Sex.UNKNOWN ? this : with("sex", label.sex());
    }

    /** Names the year only where it chooses among tables. Otherwise it could change what is read, as of a member file. */
    CommandLines ofTable(Place place, Label label) {
        label.year().stream()
                .filter(year -> place.tables().size() > 1)
                .forEach(year -> options.compute(
                        "year", (name, read) -> options.containsKey("pool") ? read : Integer.toString(year)));
        return ofSex(label);
    }

    @Override
    public String toString() {
        List<String> all = new ArrayList<>(words);
        options.forEach(
                (name, value) -> all.addAll(value.equals("true") ? List.of("--" + name) : List.of("--" + name, value)));
        return all.stream().map(ShellWords::quoted).collect(Collectors.joining(" "));
    }
}

package org.lifecurve.web.internal.answer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Numerals;

/** The page's choices, as text. Each has the name of its option on the command line, and a blank one is not made. */
public record Form(Map<String, String> fields) {
    static final List<String> READING = List.of(
            "sex", "year", "use", "columns", "sheet", "per", "decimal", "pool", "period", "weight", "dates", "by-year");
    static final List<String> FITTING = List.of("law", "formula", "loss", "ages", "hump", "dispersion");
    static final List<String> TRENDING = List.of("method", "window", "exclude", "keep-shocks", "decline");
    static final List<String> JUDGING = List.of("set", "long-term", "converge-in", "initial-rate", "taper");
    static final List<String> VALUING = List.of("interest", "payments", "escalation", "guarantee");

    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:\\s*[:–-]\\s*(\\d{1,4}))?");
    private static final Pattern ASSIGNMENT = Pattern.compile("([^=]+)=([^@]+)(?:@(\\d{1,4}))?");

    public Optional<String> find(String name) {
        return Optional.ofNullable(fields.get(name)).map(String::strip).filter(text -> !text.isEmpty());
    }

    public String text(String name) {
        return find(name).orElse("");
    }

    Form with(String name, Object value) {
        return with(new Form(Map.of(name, value.toString())));
    }

    Form with(Form changes) {
        Map<String, String> changed = new HashMap<>(fields);
        changed.putAll(changes.fields);
        return new Form(changed);
    }

    /** A copy with this choice, unless one was made. */
    Form orElse(String name, Object value) {
        return find(name).isPresent() ? this : with(name, value);
    }

    /** The choices whose names start with this, under the rest of their names. */
    Form within(String prefix) {
        return new Form(fields.entrySet().stream()
                .filter(field -> field.getKey().startsWith(prefix))
                .collect(Collectors.toMap(field -> field.getKey().substring(prefix.length()), Map.Entry::getValue)));
    }

    /** Differs whenever any of these choices does. */
    String key(List<String> names) {
        return names.stream()
                .map(name -> text(name).length() + ":" + text(name))
                .toList()
                .toString();
    }

    List<String> list(String name) {
        return Arrays.stream(text(name).split("[,\\s]+"))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** A number, or a percentage such as 1.5%. */
    Optional<Double> number(String name) {
        return find(name).map(text -> number(name, text));
    }

    Optional<Integer> whole(String name) {
        return find(name).map(text -> {
            if (!text.matches("-?\\d{1,6}")) {
                throw unclear(name, text, "a whole number");
            }
            return Integer.parseInt(text);
        });
    }

    Optional<AgeRange> ages(String name) {
        return find(name).map(text -> range(name, text)).map(ends -> new AgeRange(ends[0], ends[1]));
    }

    Optional<int[]> range(String name) {
        return find(name).map(text -> range(name, text));
    }

    List<Integer> years(String name) {
        return list(name).stream()
                .map(item -> range(name, item))
                .flatMap(ends -> IntStream.rangeClosed(ends[0], ends[1]).boxed())
                .toList();
    }

    <T> Optional<T> choice(String name, List<T> choices) {
        return find(name)
                .map(text -> choices.stream()
                        .filter(choice -> choice.toString().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> unclear(name, text, "one of " + Numerals.list(choices))));
    }

    /** A parameter's value, and perhaps the year by which it gets there. */
    record Assignment(String parameter, double value, Optional<Integer> year) {}

    List<Assignment> assignments(String name) {
        return list(name).stream()
                .map(item -> {
                    Matcher parts = ASSIGNMENT.matcher(item);
                    if (!parts.matches()) {
                        throw unclear(name, item, "a parameter and its value, as in F=20");
                    }
                    return new Assignment(
                            parts.group(1),
                            number(parts.group(1), parts.group(2)),
                            Optional.ofNullable(parts.group(3)).map(Integer::valueOf));
                })
                .toList();
    }

    private static double number(String name, String text) {
        String digits = text.replaceFirst("\\s*%$", "");
        if (!digits.matches("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?")) {
            throw unclear(name, text, "a number with a decimal point, as in 0.04 or 4%");
        }
        return Double.parseDouble(digits) / (text.endsWith("%") ? 100 : 1);
    }

    private static int[] range(String name, String text) {
        Matcher ends = RANGE.matcher(text);
        if (!ends.matches()) {
            throw unclear(name, text, "a range, as in 40:90");
        }
        return new int[] {
            Integer.parseInt(ends.group(1)), Integer.parseInt(Objects.requireNonNullElse(ends.group(2), ends.group(1)))
        };
    }

    private static BadInputException unclear(String name, String text, String wanted) {
        return new BadInputException(
                "'" + text + "' is not understood for " + name.replace('-', ' ') + ". Give " + wanted + ".");
    }
}

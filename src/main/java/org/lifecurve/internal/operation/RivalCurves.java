package org.lifecurve.internal.operation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lifecurve.Job;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;

/**
 * Chooses among the curves of one table, as {@code fit} and a report write them. Reading tells them apart by adding to
 * the table's name: the law, and then {@code young-hump}, {@code forced} or {@code published}.
 */
final class RivalCurves {
    private static final Pattern VARIANT = Pattern.compile("(-young-hump|-forced|-published)+$");
    private static final Pattern FIRST_ENGLISH_TABLE = Pattern.compile("elt1-(fe)?male.*");

    private RivalCurves() {}

    /** The laws by which some table was fitted more than once, in the order of the input. */
    static List<Law> laws(List<Input> inputs) {
        Map<Label, Set<Law>> byTable = new LinkedHashMap<>();
        inputs.forEach(input -> input.findCurve()
                .ifPresent(curve -> byTable.computeIfAbsent(withoutLaw(curve), unused -> new LinkedHashSet<>())
                        .add(curve.law())));
        return byTable.values().stream()
                .filter(laws -> laws.size() > 1)
                .flatMap(Set::stream)
                .distinct()
                .toList();
    }

    /** The inputs in parts that no history should span: one for each rival law, or only for the chosen one. */
    static List<List<Input>> byLaw(List<Input> inputs, Optional<Law> chosen) {
        List<Law> rivals = laws(inputs);
        List<Law> kept = chosen.filter(rivals::contains).map(List::of).orElse(rivals);
        if (kept.isEmpty()) {
            return inputs.isEmpty() ? List.of() : List.of(inputs);
        }
        Map<Law, List<Input>> parts = new LinkedHashMap<>();
        for (Input input : inputs) {
            Law law = input.findCurve().map(Curve::law).filter(rivals::contains).orElse(kept.get(0));
            if (kept.contains(law)) {
                parts.computeIfAbsent(law, unused -> new ArrayList<>()).add(input);
            }
        }
        return List.copyOf(parts.values());
    }

    /** One curve for each table: the last, since a young-hump or a published fit follows the one that it replaces. */
    static List<Input> oneEach(List<Input> inputs, Job job) {
        Set<Label> labels = inputs.stream().map(Input::label).collect(Collectors.toSet());
        Map<Object, Input> chosen = new LinkedHashMap<>();
        for (Input input : inputs) {
            Optional<Curve> curve = input.findCurve()
                    .map(own -> labels.contains(plain(own.label())) ? own.withLabel(plain(own.label())) : own);
            if (curve.isEmpty()) {
                chosen.put(chosen.size(), input);
            } else if (chosen.put(plain(curve.get().label()), new Input.Formula(curve.get())) != null) {
                job.note(Note.information(
                        "rival-curves",
                        "where a table has several curves of one law, its history takes the last: a young-hump fit"
                                + " for the best one, and a published fit for ours."));
            }
        }
        return List.copyOf(chosen.values());
    }

    /** ELT 1 shares 1841 with ELT 2, which rests on more deaths. */
    static List<Input> withoutFirstEnglishTable(List<Input> population, Job job) {
        if (population.stream().noneMatch(input -> input.label().table().startsWith("elt2-"))) {
            return population;
        }
        List<Input> kept = population.stream()
                .filter(input ->
                        !FIRST_ENGLISH_TABLE.matcher(input.label().table()).matches())
                .toList();
        if (kept.size() < population.size()) {
            job.note(Note.information("two-tables-for-1841", "ELT 2 stands for 1841, and ELT 1 is left out."));
        }
        return kept;
    }

    /** Beside histories, a law that was tried on one table alone is no history. */
    static List<List<Input>> withoutLoneRivals(List<List<Input>> populations, List<Law> rivals, Job job) {
        Predicate<Input> isRival = input ->
                input.findCurve().map(Curve::law).filter(rivals::contains).isPresent();
        List<List<Input>> kept = new ArrayList<>(populations);
        kept.removeIf(population -> population.size() == 1 && isRival.test(population.get(0)));
        if (kept.isEmpty() || kept.size() == populations.size()) {
            return populations;
        }
        job.note(Note.information("lone-rivals", "a law that was fitted to one year alone is left out."));
        return kept;
    }

    private static Label plain(Label label) {
        return label.withTable(VARIANT.matcher(label.table()).replaceFirst(""));
    }

    private static Label withoutLaw(Curve curve) {
        Label label = plain(curve.label());
        String ending = "-" + curve.law().name();
        return label.table().endsWith(ending)
                ? label.withTable(label.table().substring(0, label.table().length() - ending.length()))
                : label;
    }
}

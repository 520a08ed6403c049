package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;

/** One population's share of a timeline. Its past is in order of year. */
final class PopulationSeries implements Labelled {
    final List<Input> actual;
    final List<Input> formulas;
    final List<Input> printed;
    final List<PastAndFuture.Judged> judged = new ArrayList<>();
    final List<ProjectionFan> fans = new ArrayList<>();
    private final Label label;

    private PopulationSeries(List<Input> members, List<Curve> allPrinted) {
        this.printed = inOrder(members.stream()
                .filter(member ->
                        member.findCurve().filter(allPrinted::contains).isPresent()));
        this.actual = preferring(
                members.stream().filter(member -> !member.isFormula()).toList(),
                members.stream()
                        .flatMap(member -> member.findFit().stream())
                        .map(fit -> new Input.Observed(fit.observed())));
        this.formulas = preferring(printed, members.stream().filter(Input::isFormula));
        this.label = History.of(formulas.isEmpty() ? actual : formulas).label();
    }

    static List<PopulationSeries> of(PastAndFuture timeline) {
        List<Input> members = Stream.concat(timeline.past().stream(), Input.all(timeline.printed()).stream())
                .toList();
        List<PopulationSeries> populations = History.populations(FigureSettings.some(members)).stream()
                .map(group -> new PopulationSeries(group, timeline.printed()))
                .sorted(Comparator.comparing(population -> population.label.sex()))
                .toList();
        for (PastAndFuture.Judged judged : timeline.judged()) {
            for (PopulationSeries population : populations) {
                List<Curve> own = judged.curves().stream()
                        .filter(curve -> ownerOf(curve, populations).equals(population))
                        .sorted(Comparator.comparingInt(LegendNames::yearOf))
                        .toList();
                population.judged.add(new PastAndFuture.Judged(judged.name(), own));
            }
        }
        timeline.fans().forEach(fan -> ownerOf(fan.projection, populations).fans.add(fan));
        return populations;
    }

    @Override
    public Label label() {
        return label;
    }

    List<Input> unprinted() {
        return formulas.stream().filter(member -> !printed.contains(member)).toList();
    }

    /** The law of every curve that is drawn for the population. */
    Stream<Law> laws() {
        Stream<Curve> past = formulas.stream().flatMap(member -> member.findCurve().stream());
        return Stream.concat(past, judged.stream().flatMap(one -> one.curves().stream()))
                .map(Curve::law);
    }

    private static PopulationSeries ownerOf(Labelled future, List<PopulationSeries> populations) {
        Label wanted = future.label();
        return populations.stream()
                .filter(population -> population.label.sex() == wanted.sex())
                .min(Comparator.comparing(
                        population -> !population.label.table().equals(wanted.table())))
                .orElseThrow(() -> new BadInputException(
                                future.describe() + " follows no history of its sex. Give the past for that sex too.")
                        .withRemedy("Or draw one sex", "sex"));
    }

    private static List<Input> preferring(List<Input> preferred, Stream<Input> others) {
        Set<OptionalInt> taken =
                preferred.stream().map(member -> member.label().year()).collect(Collectors.toSet());
        return inOrder(Stream.concat(
                preferred.stream(),
                others.filter(other -> !taken.contains(other.label().year()))));
    }

    private static List<Input> inOrder(Stream<Input> members) {
        List<Input> all = members.toList();
        return all.isEmpty() ? all : History.of(all).members();
    }
}

package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;

/** One population's share of a timeline. Its past is in order of year. */
final class Population implements Labelled {
    final List<Labelled> actual;
    final List<Labelled> formulas;
    final List<Labelled> printed;
    final List<Timeline.Judged> judged = new ArrayList<>();
    final List<Fan> fans = new ArrayList<>();
    private final Label label;

    private Population(List<Labelled> members, List<Curve> allPrinted) {
        this.printed = inOrder(members.stream().filter(allPrinted::contains));
        this.actual = preferring(
                members.stream().filter(member -> !View.isFormula(member)).toList(),
                members.stream().filter(Fit.class::isInstance).map(fit -> ((Fit) fit).observed()));
        this.formulas = preferring(printed, members.stream().filter(View::isFormula));
        this.label = History.of(formulas.isEmpty() ? actual : formulas).label();
    }

    static List<Population> of(Timeline timeline) {
        List<Labelled> members =
                Stream.concat(timeline.past.stream(), timeline.printed.stream()).toList();
        List<Population> populations = History.populations(Figures.some(members)).stream()
                .map(group -> new Population(group, timeline.printed))
                .sorted(Comparator.comparing(population -> population.label.sex()))
                .toList();
        for (Timeline.Judged judged : timeline.judged) {
            for (Population population : populations) {
                List<Curve> own = judged.curves().stream()
                        .filter(curve -> ownerOf(curve, populations).equals(population))
                        .sorted(Comparator.comparingInt(Names::yearOf))
                        .toList();
                population.judged.add(new Timeline.Judged(judged.name(), own));
            }
        }
        timeline.fans.forEach(fan -> ownerOf(fan, populations).fans.add(fan));
        return populations;
    }

    @Override
    public Label label() {
        return label;
    }

    List<Labelled> unprinted() {
        return formulas.stream().filter(member -> !printed.contains(member)).toList();
    }

    /** Every curve that is drawn for the population. */
    Stream<Curve> curves() {
        return Stream.concat(formulas.stream().map(View::curve), judged.stream().flatMap(one -> one.curves().stream()));
    }

    private static Population ownerOf(Labelled future, List<Population> populations) {
        Label wanted = future.label();
        return populations.stream()
                .filter(population -> population.label.sex() == wanted.sex())
                .min(Comparator.comparing(
                        population -> !population.label.table().equals(wanted.table())))
                .orElseThrow(() -> new BadInputException(future.describe()
                        + " follows no history of its sex. Give the past for that sex too, or choose one with --sex."));
    }

    private static List<Labelled> preferring(List<Labelled> preferred, Stream<Labelled> others) {
        Set<OptionalInt> taken =
                preferred.stream().map(member -> member.label().year()).collect(Collectors.toSet());
        return inOrder(Stream.concat(
                preferred.stream(),
                others.filter(other -> !taken.contains(other.label().year()))));
    }

    private static List<Labelled> inOrder(Stream<Labelled> members) {
        List<Labelled> all = members.toList();
        return all.isEmpty() ? all : History.of(all).members();
    }
}

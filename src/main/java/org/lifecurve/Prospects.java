package org.lifecurve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lifecurve.chart.Figure;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Cohorts;
import org.lifecurve.internal.operation.Projecting;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.Cohort;

/** The future of some {@link Mortality}. Its populations are projected together, as far as each question needs. Immutable. */
public final class Prospects {
    private final Mortality past;
    private final Projector projector;

    Prospects(Mortality past, Projector projector) {
        this.past = past;
        this.projector = projector;
    }

    /** The period tables of one sex in a future year. */
    public Mortality year(int year, Sex sex) {
        return sex(sex).years(List.of(year));
    }

    /** The period tables of these future years. */
    public Mortality years(List<Integer> years) {
        return past.made(job -> to(new Targets(years, List.of()), job).stream()
                .flatMap(one -> one.years().stream()
                        .<Input>map(
                                year -> new Input.ProjectedYear(one.projection().rates(year), one.projection())))
                .toList());
    }

    /** Those of one sex born in a year, followed through the history and on to the end of their lives. */
    public Mortality cohort(int born, Sex sex) {
        return sex(sex).cohort(born);
    }

    /** The same for every population. */
    public Mortality cohort(int born) {
        return cohorts(List.of(born), Cohort.Between.NEAREST);
    }

    /** The same for several years of birth, with this rule for the years that have no table. */
    public Mortality cohorts(List<Integer> births, Cohort.Between between) {
        int last = Collections.max(births) + Curve.LAST_AGE;
        IntFunction<List<Integer>> targets = origin -> List.of(Math.min(last, origin + Projector.MAX_HORIZON));
        return past.made(job -> Cohorts.follow(
                past.all(), births, between, unfinished -> Optional.of(project(unfinished, targets, job)), job));
    }

    /** The projection of one sex: its parameters, rates, paths and assumptions in any year. */
    public Projection projection(Sex sex) {
        return sex(sex).to(Targets.USUAL).only().projection();
    }

    /** A figure of the history and of its future up to this year. */
    public Figure plot(PlotKind kind, int lastYear) {
        return past.plot(past.request(kind).projected(projector, lastYear)).only();
    }

    /** Each population's projection, with the notes that depend on how far it is taken. */
    public Results<Projected> to(Targets targets) {
        return past.results(job -> to(targets, job));
    }

    private List<Projected> to(Targets targets, Job job) {
        return project(past.withJob(job).histories(), targets, job);
    }

    private List<Projected> project(List<History<Input>> histories, IntFunction<List<Integer>> targets, Job job) {
        boolean joint = projector.method() == ProjectionMethod.JOINT_TREND;
        return Projecting.project(histories, joint ? past.partners() : List.of(), projector, targets, job);
    }

    private Prospects sex(Sex sex) {
        return new Prospects(past.sex(sex), projector);
    }
}

package org.lifecurve.report;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lifecurve.Mortality;
import org.lifecurve.Targets;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.Reading;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.report.internal.section.ReportPlan;
import org.lifecurve.report.internal.section.TablesReport;
import org.lifecurve.report.internal.section.ValuationBasis;
import org.lifecurve.table.TableRules;

/**
 * Gives any tables the treatment of the {@link Study}, as far as they allow. A part that they do not allow is left out,
 * and the page says why. Immutable.
 */
public final class Reporter {
    private List<Law> laws = List.of();
    private Function<Law, Fitter> fitters = Fitter::of;
    private TableRules rules = TableRules.standard();
    private Projector projector = Projector.standard();
    private IntFunction<List<Integer>> targets = Targets.USUAL;
    private boolean methodChosen;
    private double level = 0.8;
    private String command = "";
    private List<Path> files = List.of();

    private Reporter() {}

    /**
     * Fits Heligman-Pollard, its adjusted form and Gompertz, or Gompertz, Makeham and Kannisto to tables that start at
     * 30 or later or have few rows; and projects 10, 20 and 30 years by {@link Projector#standard()}. Where the data allows, the page leads with the law with bends and with joint-trend.
     */
    public static Reporter standard() {
        return new Reporter();
    }

    /** A copy that fits these laws. The first gives the formula and is projected; the others are compared with it. */
    public Reporter withLaws(List<Law> chosen) {
        return copy(next -> next.laws = List.copyOf(chosen));
    }

    /** A copy that asks this function how to fit each law, for example over other ages. */
    public Reporter withFitters(Function<Law, Fitter> chosen) {
        return copy(next -> next.fitters = chosen);
    }

    /** A copy whose fits, life tables, projections and figures all follow these rules. */
    public Reporter withRules(TableRules chosen) {
        return copy(next -> next.rules = chosen);
    }

    /** A copy that projects with this, but for the law, the fitters and the rules, which are the report's. */
    public Reporter withProjector(Projector chosen) {
        return copy(next -> {
            next.projector = chosen;
            next.methodChosen = true;
        });
    }

    /** A copy that projects to the years that this function gives for a history's last year. */
    public Reporter withTargets(IntFunction<List<Integer>> years) {
        return copy(next -> next.targets = years);
    }

    /** A copy whose projections have intervals of this coverage, and not 0.8. */
    public Reporter withLevel(double coverage) {
        if (!(coverage > 0 && coverage < 1)) {
            throw new BadInputException("the level " + coverage + " is not a coverage. Give a value between 0 and 1.");
        }
        return copy(next -> next.level = coverage);
    }

    /** A copy that records the command that made the report, and the checksums of the files that it read. */
    public Reporter withRecord(String commandLine, List<Path> inputFiles) {
        return copy(next -> {
            next.command = commandLine;
            next.files = List.copyOf(inputFiles);
        });
    }

    /**
     * Reports on everything that was read, with the reader's notes and failures.
     *
     * @throws BadInputException if it holds no rates, lifetimes or curves
     */
    public Report report(Reading reading) {
        return report(Mortality.of(reading, Report.libraryJob()));
    }

    /**
     * Reports on rates, lifetimes and curves, in any mixture.
     *
     * @throws BadInputException if there are none
     */
    public Report report(List<? extends Labelled> tables) {
        return report(Mortality.of(tables));
    }

    private Report report(Mortality inputs) {
        return new Report(TablesReport.write(
                new ReportPlan(
                        laws,
                        fitters,
                        rules,
                        projector,
                        methodChosen,
                        targets,
                        level,
                        ValuationBasis.USUAL,
                        command,
                        files),
                inputs,
                Report.libraryJob()));
    }

    private Reporter copy(Consumer<Reporter> change) {
        Reporter next = new Reporter();
        next.laws = laws;
        next.fitters = fitters;
        next.rules = rules;
        next.projector = projector;
        next.targets = targets;
        next.methodChosen = methodChosen;
        next.level = level;
        next.command = command;
        next.files = files;
        change.accept(next);
        return next;
    }
}

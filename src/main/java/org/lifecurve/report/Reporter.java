package org.lifecurve.report;

import java.util.List;
import org.lifecurve.Mortality;
import org.lifecurve.Targets;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.Reading;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.report.internal.section.ReportPlan;
import org.lifecurve.report.internal.section.TablesReport;
import org.lifecurve.report.internal.section.ValuationBasis;

/**
 * Gives any tables the treatment of the {@link Study}, as far as they allow. A part that they do not allow is left out,
 * and the page says why. Immutable.
 */
public final class Reporter {
    private final FitChoices fitting;
    private final Projector projector;

    private Reporter(FitChoices fitting, Projector projector) {
        this.fitting = fitting;
        this.projector = projector;
    }

    /** Fits by {@link FitChoices#standard()}, and projects 10, 20 and 30 years by {@link Projector#standard()}. */
    public static Reporter standard() {
        return new Reporter(FitChoices.standard(), Projector.standard());
    }

    /** A copy that fits by these choices. Of several laws the first is projected, and the others are ranked with it. */
    public Reporter withFitting(FitChoices chosen) {
        return new Reporter(chosen, projector);
    }

    /** A copy that projects with this, but for its law and rules, which are the report's. */
    public Reporter withProjector(Projector chosen) {
        return new Reporter(fitting, chosen);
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
        ReportPlan plan = new ReportPlan(fitting, projector, Targets.USUAL, 0.8, ValuationBasis.USUAL, "", List.of());
        return new Report(TablesReport.write(plan, inputs, Report.libraryJob()));
    }
}

package org.lifecurve.internal.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.PlotRequest;
import org.lifecurve.PopulationNames;
import org.lifecurve.References;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.rates.History;

/** The one way to draw a figure by its kind. */
public final class Plotting {
    private Plotting() {}

    /** The figure, or none if every input failed. */
    public static Optional<Figure> draw(Mortality inputs, PlotRequest request, Job job) {
        PlotData data = new PlotData(inputs, request, job);
        Figures figures = figures(request, data);
        AgePlots byAge = new AgePlots(data, figures);
        YearPlots byYear = new YearPlots(data, figures);
        List<Figure> parts = switch (request.kind()) {
            case RATES -> byAge.rates();
            case FIT -> byAge.fit();
            case TERMS -> byAge.terms();
            case LX -> byAge.column(figures::lx, false);
            case DX -> byAge.column(figures::dx, false);
            case MX -> byAge.column(figures::mx, false);
            case EX -> byAge.column(figures::ex, true);
            case ARRIAGA -> byAge.arriaga();
            case DEATHS -> byAge.deaths();
            case SURFACE -> byYear.map(figures::surface);
            case CONTOUR -> byYear.map(figures::contour);
            case IMPROVEMENT -> byYear.improvement();
            case RESIDUALS -> byYear.residuals();
            case LEXIS -> byYear.lexis();
            case CONTRIBUTIONS -> byYear.contributions();
            case PARAMETERS -> byYear.parameters();
            case EXPECTATION -> byYear.expectations(figures::expectation, List.of(0, 65));
            case AGE_AT_DEATH -> byYear.expectations(figures::ageAtDeath, List.of(0, 20, 40, 60, 80));
            case EXPRESSION -> byYear.expressions();
            case OUTCOME -> new HindsightPlots(data, figures).outcome();
            case BACKTEST -> new HindsightPlots(data, figures).backtest();
        };
        return parts.stream().reduce(Figure::above);
    }

    private static Figures figures(PlotRequest request, PlotData data) {
        PopulationNames names =
                data.inputs.names().and(request.against().map(References::names).orElse(PopulationNames.NONE));
        names = request.kind().followsYears()
                ? names.among(data.histories().stream().map(History::label).toList())
                : names;
        Figures figures = Figures.standard().withRules(request.tables().rules()).withNames(names.byTable());
        figures = request.fitting().ages().map(figures::withAges).orElse(figures);
        figures = request.details().standardised() ? figures.withStandardisedResiduals() : figures;
        OptionalDouble level = request.details().level();
        return level.isPresent() ? figures.withLevel(level.getAsDouble()) : figures;
    }
}

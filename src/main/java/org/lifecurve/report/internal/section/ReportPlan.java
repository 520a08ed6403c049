package org.lifecurve.report.internal.section;

import java.nio.file.Path;
import java.util.List;
import org.lifecurve.Targets;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Projector;
import org.lifecurve.table.TableRules;

/**
 * How to report on a user's tables.
 *
 * @param fitting of several laws, the first gives the formula and is projected
 * @param command the one that makes the report again, with the files that it reads
 */
public record ReportPlan(
        FitChoices fitting,
        Projector projector,
        Targets targets,
        double level,
        ValuationBasis basis,
        String command,
        List<Path> files) {
    TableRules rules() {
        return fitting.rules();
    }

    Projector fullProjector() {
        return projector.withFitting(
                fitting.withLaws(fitting.laws().stream().limit(1).toList()));
    }
}

package org.lifecurve.cli.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.lifecurve.Mortality;
import org.lifecurve.Targets;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.AgainstOptions;
import org.lifecurve.cli.internal.option.FitOptions;
import org.lifecurve.cli.internal.option.InputOptions;
import org.lifecurve.cli.internal.option.LevelOption;
import org.lifecurve.cli.internal.option.NameOption;
import org.lifecurve.cli.internal.option.PensionOptions;
import org.lifecurve.cli.internal.option.ProjectOptions;
import org.lifecurve.cli.internal.option.TableOptions;
import org.lifecurve.cli.internal.option.TargetOptions;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.write.ShellWords;
import org.lifecurve.report.internal.section.ReportPlan;
import org.lifecurve.report.internal.section.TablesReport;
import org.lifecurve.report.internal.section.ValuationBasis;
import org.lifecurve.table.Expression;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = {
            "Give your own tables the study's treatment, in one HTML page with CSV files beside it.",
            "It opens with a picture and a few findings, and folds the detail. Of several laws, the first is projected."
        },
        footer = {
            "  lifecurve report england-wales-1991-male",
            "  lifecurve report my-rates.csv --out my-report",
            "  lifecurve report Mx_1x1.txt --year 1950: --sex female --to 2040,2060"
        })
final class ReportCommand implements Callable<Integer> {
    /** These change nothing in the page, so it does not record them. */
    private static final List<String> UNRECORDED = List.of("--out", "--threads");

    private static final List<String> CHOICES_OF_VALUE = List.of(
            "--interest",
            "--payments",
            "--escalation",
            "--guarantee",
            "--spouse",
            "--long-term",
            "--decline",
            "--improvement");

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report. Default: report.")
    Path folder = Path.of("report");

    @Mixin
    TargetOptions targets;

    @Mixin
    InputOptions inputs;

    @Mixin
    NameOption names;

    @Mixin
    FitOptions fitting;

    @Mixin
    TableOptions tables;

    @Mixin
    ProjectOptions projecting;

    @Option(
            names = "--against",
            paramLabel = "INPUT",
            description = "A standard table, for actual against expected deaths.")
    List<String> against = new ArrayList<>();

    @Mixin
    AgainstOptions references;

    @Mixin
    PensionOptions terms;

    @Mixin
    LevelOption level;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        FitChoices choices = fitting.choices(tables.request().rulesForProjection());

        console.refuse(against.isEmpty(), "a report with no --against", "--against-year", "--against-sex");
        Projector projector = projecting.projector(console, inputs);
        choices.laws().forEach(choices::fitter);
        Targets years = targets.targets();
        double coverage = level.forProjections();
        return ReportOutput.write(folder, console, () -> {
            // The account of a member file should be of the sex that was chosen.
            Mortality read = names.applyTo(
                    anyGiven(List.of("--period")) ? inputs.read(true, console) : inputs.readForProjection(console));
            ReportPlan plan = new ReportPlan(
                    choices,
                    projector,
                    years,
                    coverage,
                    basis(read, projector),
                    commandLine(),
                    inputs.names().stream()
                            .map(File::new)
                            .filter(File::isFile)
                            .map(File::toPath)
                            .toList());
            return TablesReport.write(plan, read, console.job());
        });
    }

    private ValuationBasis basis(Mortality read, Projector projector) {
        boolean oneYear = read.all().stream()
                        .map(input -> input.label().year())
                        .distinct()
                        .count()
                == 1;
        Projector spouses = oneYear && !projecting.needsNoHistory()
                ? projector.withInitialRate(projecting.longTerm().orElse(0))
                : projector;
        boolean projects =
                !oneYear || projecting.needsNoHistory() || projecting.longTerm().isPresent();
        return new ValuationBasis(
                against.isEmpty() ? Optional.empty() : Optional.of(references.read(against, read, inputs, console)),
                terms.interest,
                terms.pension(
                        List.of(Expression.parse("a65")),
                        inputs,
                        tables.request(),
                        Optional.of(spouses).filter(unused -> projects),
                        ungraduated -> ungraduated,
                        console),
                projecting.longTerm(),
                projecting.convergence(),
                projecting.needsNoHistory(),
                anyGiven(CHOICES_OF_VALUE));
    }

    private boolean anyGiven(List<String> options) {
        return options.stream().anyMatch(option -> console.isGiven(option));
    }

    private String commandLine() {
        StringJoiner line = new StringJoiner(" ").add("lifecurve");
        for (Iterator<String> words = console.invocation().arguments().iterator(); words.hasNext(); ) {
            String word = words.next();
            if (UNRECORDED.contains(word)) {
                words.next();
            } else if (!UNRECORDED.contains(word.replaceFirst("=.*", ""))) {
                line.add(ShellWords.quoted(word));
            }
        }
        return line.toString();
    }
}

package org.lifecurve.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.lifecurve.io.Reading;
import org.lifecurve.law.Law;
import org.lifecurve.report.Reporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = {
            "Give your own tables the study's treatment, in one HTML page with CSV files beside it.",
            "With no --law it fits heligman-pollard, heligman-pollard-adjusted and gompertz; with several, the first leads."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lifecurve report england-wales-1991-male",
            "  lifecurve report my-rates.csv --out my-report",
            "  lifecurve report Mx_1x1.txt --year 1950: --sex female --to 2040,2060"
        })
final class ReportCommand implements Callable<Integer> {
    /** These change nothing in the page, so it does not record them. */
    private static final List<String> UNRECORDED = List.of("--out", "--threads");

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report. Default: report.")
    Path folder = Path.of("report");

    @Mixin
    TargetOptions targets;

    @Mixin
    InputOptions inputs;

    @Mixin
    FitOptions fitting;

    @Mixin
    TableOptions tables;

    @Mixin
    ProjectOptions projecting;

    @Mixin
    LevelOption level;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        targets.check();
        // A bound or a fixed value names one law's parameter, so with no --law it means the default law alone.
        boolean constrained = !fitting.bounds.isEmpty() || !fitting.fixes.isEmpty();
        List<Law> laws = fitting.hasLaw() || constrained ? fitting.laws() : List.of();
        Reporter reporter = Reporter.standard()
                .withLaws(laws)
                .withFitters(law -> laws.isEmpty()
                        ? fitting.fitters(List.of(law)).get(0)
                        : fitting.fitters(laws).get(laws.indexOf(law)))
                .withRules(Histories.rules(tables))
                .withProjector(projecting.projector(console, inputs))
                .withTargets(targets::years)
                .withLevel(level.forProjections())
                .withRecord(commandLine(), files());
        Reading reading = inputs.readHistories(console);
        return Delivery.of(console.compute(() -> reporter.report(reading)), folder, console);
    }

    private List<Path> files() {
        return inputs.names().stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    private String commandLine() {
        StringJoiner line = new StringJoiner(" ").add("lifecurve");
        for (Iterator<String> words = console.surroundings().arguments().iterator(); words.hasNext(); ) {
            String word = words.next();
            if (UNRECORDED.contains(word)) {
                words.next();
            } else if (!UNRECORDED.contains(word.replaceFirst("=.*", ""))) {
                line.add(word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
            }
        }
        return line.toString();
    }
}

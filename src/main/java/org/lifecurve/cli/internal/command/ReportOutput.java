package org.lifecurve.cli.internal.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.ReportDocument;
import org.lifecurve.report.internal.page.ReportFolder;
import org.lifecurve.report.internal.page.ResultFiles;

/** Hands over a report: its files in a folder, and its findings on standard output. */
final class ReportOutput {
    private ReportOutput() {}

    /** Refuses a folder that cannot take the report before the work, and not after it. */
    static int write(Path folder, Console console, Supplier<ReportDocument> work) {
        ReportFolder.check(folder);
        ResultFiles.USUAL_NAMES.forEach(name -> OutputOptions.refuseToReplaceAnInput(folder.resolve(name), console));
        ReportDocument report = work.get();
        report.files().forEach(name -> OutputOptions.refuseToReplaceAnInput(folder.resolve(name), console));
        report.save(folder);
        console.succeed();
        report.failures().forEach(console.job()::note);
        PrintWriter out = console.spec().commandLine().getOut();
        report.findings().forEach(finding -> out.println("- " + Console.printable(finding)));
        long figures =
                report.files().stream().filter(name -> name.endsWith(".png")).count();
        out.println();
        out.println("Open " + folder.resolve(ReportFolder.PAGE) + ". "
                + (report.files().contains(ReportFolder.PAPER) ? ReportFolder.PAPER + ", the" : "Its")
                + " CSV files and " + Numerals.count(figures, "figure") + " are beside it.");
        return console.finish();
    }
}

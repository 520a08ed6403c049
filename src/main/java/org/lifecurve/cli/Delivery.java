package org.lifecurve.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.lifecurve.report.Report;

/** Hands over a report: its files in a folder, and its findings on standard output. */
final class Delivery {
    private Delivery() {}

    static int of(Report report, Path folder, Console console) {
        report.files().forEach(name -> OutputOptions.refuseToReplaceAnInput(folder.resolve(name), console));
        report.save(folder);
        console.succeed();
        report.failures().forEach(console::fail);
        PrintWriter out = console.spec.commandLine().getOut();
        report.findings().forEach(finding -> out.println("- " + Console.printable(finding)));
        long figures =
                report.files().stream().filter(name -> name.endsWith(".png")).count();
        out.println();
        out.println(
                "Open " + folder.resolve("report.html") + ". Its CSV files and " + figures + " figures are beside it.");
        return console.finish();
    }
}

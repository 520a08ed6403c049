package org.lifecurve.cli.internal.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.StoreOption;
import org.lifecurve.report.internal.study.EnglishStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "study",
        description = {
            "Follow mortality in England and Wales from 1841 to 2080, and reproduce Forfar and Smith's study.",
            "The reproduction uses the English Life Tables in the store, and the printed parameters for any that are missing."
        },
        footer = {"  lifecurve study", "  lifecurve tables download elt && lifecurve study --out elt-study"})
final class StudyCommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report. Default: study.")
    Path folder = Path.of("study");

    @Mixin
    StoreOption storeOption;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        return ReportOutput.write(
                folder, console, () -> EnglishStudy.write(storeOption.store(console), console.seed(), console.job()));
    }
}

package org.lifecurve.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lifecurve.report.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "study",
        description = {
            "Reproduce Forfar and Smith's study of the English Life Tables, and carry it on to 2041.",
            "It uses the tables in the store, and the printed parameters for any that are missing."
        },
        footerHeading = "%nExamples:%n",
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
        Study study = Study.of(storeOption.store(console)).withSeed(console.seed());
        return Delivery.of(console.compute(study::report), folder, console);
    }
}

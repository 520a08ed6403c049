package org.lifecurve.report.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.Job;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Laws;
import org.lifecurve.report.internal.page.HtmlPage;
import org.lifecurve.report.internal.page.ReportDocument;
import org.lifecurve.report.internal.page.ReportFolder;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.RecordSection;
import org.lifecurve.report.internal.section.ReportedTable;

/** The study: a page that tells the story of English mortality, and one that reproduces Forfar and Smith's paper. */
public final class EnglishStudy {
    static final String DOWNLOAD = "lifecurve tables download elt";

    private EnglishStudy() {}

    public static ReportDocument write(TableStore store, long seed, Job job) {
        Paper paper = new Paper();
        Projector projector = Projector.standard().withSeed(seed);
        EnglishTables tables = new EnglishTables(store, paper, job);
        List<Hindsight> trials = Hindsight.of(tables, paper, projector, job);
        ResultFiles results = new ResultFiles(
                Stream.concat(EnglishTables.LAWS.stream(), Stream.of(Laws.HELIGMAN_POLLARD_BEND))
                        .toList(),
                job);
        ReportedTable example = EnglishTables.fit(
                        EnglishTables.read(store, "england-wales-1991-male", job)
                                .all(),
                        job)
                .get(0);
        tables.all().forEach(table -> table.addTo(results, "printed"));
        if (tables.atHand().isEmpty()) {
            example.addTo(results, "printed");
        }
        trials.forEach(trial -> trial.addTo(results));
        Section record = RecordSection.of("lifecurve study" + (seed == 1 ? "" : " --seed " + seed), List.of(), results);
        List<Section> reproduction = new PaperPage(tables, paper, trials).write(results);
        Atlas atlas = new Atlas(EnglishTables.read(store, "atlas", job));
        List<Section> story = job.compute(() -> new Story(
                        atlas, new YearsAhead(atlas, projector, results, job), results)
                .write(example.best().orElseThrow(), trials, tables.atHand().isEmpty()));
        return job.compute(() -> new ReportDocument(
                List.of(
                        new HtmlPage(
                                        ReportFolder.PAPER,
                                        "Forfar and Smith's paper, reproduced",
                                        "The tables and graphs of \"The changing shape of English life tables\", in its own order.",
                                        Stream.concat(reproduction.stream(), Stream.of(record))
                                                .toList())
                                .linkedTo(ReportFolder.PAGE, "Read the story since " + atlas.firstYear() + "."),
                        new HtmlPage(
                                        ReportFolder.PAGE,
                                        "The changing shape of English mortality",
                                        "Men and women in England and Wales, from " + atlas.firstYear() + " to "
                                                + YearsAhead.LAST_YEAR + ".",
                                        story)
                                .linkedTo(ReportFolder.PAPER, "See Forfar and Smith's paper, reproduced.")),
                results,
                tables.failures()));
    }
}

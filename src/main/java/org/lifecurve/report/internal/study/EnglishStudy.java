package org.lifecurve.report.internal.study;

import static org.lifecurve.report.internal.page.Prose.fill;
import static org.lifecurve.report.internal.study.EnglishTables.SEXES;

import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.Job;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Law;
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
    private EnglishStudy() {}

    public static ReportDocument write(TableStore store, long seed, Job job) {
        Paper paper = new Paper();
        Projector projector = Projector.standard().withSeed(seed);
        EnglishTables tables = new EnglishTables(store, paper, job);
        List<Law> laws = Stream.concat(EnglishTables.LAWS.stream(), Stream.of(Laws.HELIGMAN_POLLARD_BEND))
                .toList();
        ResultFiles results = new ResultFiles(laws, job);
        SEXES.forEach(
                sex -> tables.between(1, EnglishTables.LAST, sex).forEach(table -> table.addTo(results, "printed")));
        ReportedTable example = EnglishTables.fit(store, "england-wales-1991-male", job);
        if (tables.atHand() == 0) {
            example.addTo(results, "printed");
        }
        List<Hindsight> trials = paper.judgments().stream()
                .map(theirs -> Hindsight.of(theirs, tables, projector))
                .toList();
        trials.forEach(trial -> trial.addTo(results));

        List<Section> reproduction = new PaperPage(tables, paper, trials).write(results);
        reproduction.add(
                RecordSection.of("lifecurve study" + (seed == 1 ? "" : " --seed " + seed), List.of(), results));
        String order = "The tables and graphs of \"The changing shape of English life tables\", in its own order.";
        HtmlPage second = new HtmlPage(ReportFolder.PAPER, "Forfar and Smith's paper, reproduced", order, reproduction);
        second.linkTo(ReportFolder.PAGE, "Read the story of English mortality.");

        Atlas atlas = new Atlas(EnglishTables.read(store, "atlas", job));
        return job.compute(() -> {
            Story story = new Story(atlas, new YearsAhead(atlas, projector, results, job), results);
            List<Section> sections = story.write(example.best().orElseThrow(), trials, tables.atHand() == 0);
            String span =
                    fill("Men and women in England and Wales, from {} to {}.", atlas.firstYear(), YearsAhead.LAST_YEAR);
            HtmlPage main = new HtmlPage(ReportFolder.PAGE, "The changing shape of English mortality", span, sections);
            main.linkTo(ReportFolder.PAPER, "See Forfar and Smith's paper, reproduced.");
            return new ReportDocument(List.of(second, main), results, tables.failures());
        });
    }
}

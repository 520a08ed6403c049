package org.lifecurve.web.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lifecurve.Job;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;

/** Stands in for the terminal while one command runs for the page, and gathers what the command gives. */
public final class Outcome implements RowWriter, Job.Observer {
    final List<Rows> blocks = new ArrayList<>();
    final List<Plot> plots = new ArrayList<>();
    final List<String> lines = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();

    private final Job job = Job.of(this);
    private final Task task;

    Outcome(Task task) {
        this.task = task;
    }

    public Job job() {
        return job;
    }

    public void draw(Figure figure) {
        plots.addAll(figure.plots());
    }

    /** Takes the reason why the command stopped. */
    public void refuse(Throwable problem) {
        noted(Optional.empty(), Result.why(problem));
    }

    @Override
    public void write(Rows block) {
        blocks.add(block);
    }

    @Override
    public void explain(String line) {
        lines.add(line);
    }

    @Override
    public void finish() {}

    @Override
    public synchronized void noted(Optional<Labelled> subject, Note note) {
        notes.add(subject.map(about -> note.withTable(about.label())).orElse(note));
    }

    @Override
    public void progressed(int done, int total) {
        task.progress = List.of(done, total);
    }

    @Override
    public <T> T remembered(List<?> key, Job asking, Function<Job, T> work) {
        return task.remembered(key, asking, work);
    }
}

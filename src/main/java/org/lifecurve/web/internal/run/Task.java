package org.lifecurve.web.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.lifecurve.Job;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.web.internal.study.SourceFiles;

/** The commands that one part of a view needs, run in turn, with their progress and the means to cancel them. */
public final class Task {
    volatile List<Integer> progress = List.of(0, 0);

    private final Commands commands;
    private final SourceFiles sources;
    private final SlowSteps steps;
    private final String stamp;
    private final List<Job> jobs = new ArrayList<>();
    private boolean cancelled;

    public Task(Commands commands, SourceFiles sources, SlowSteps steps) {
        this.commands = commands;
        this.sources = sources;
        this.steps = steps;
        this.stamp = sources.stamp();
    }

    public Result run(Request request) {
        Outcome outcome = start();
        List<String> typed = List.of();
        try {
            typed = commands.arguments(request, sources::names);
            commands.run(commands.arguments(request, sources::inputs), outcome);
        } catch (BadInputException e) {
            outcome.refuse(e);
        }
        return Result.of(request.name(), typed, outcome, sources::withoutFolders);
    }

    /** How many of the present command's tables are done, and of how many. */
    public List<Integer> progress() {
        return progress;
    }

    public synchronized void cancel() {
        cancelled = true;
        jobs.forEach(Job::cancel);
    }

    <T> T remembered(List<?> key, Job job, Function<Job, T> work) {
        return steps.get(List.of(stamp, key), job, work);
    }

    private synchronized Outcome start() {
        if (cancelled) {
            throw new CancellationException();
        }
        Outcome outcome = new Outcome(this);
        jobs.add(outcome.job());
        return outcome;
    }
}

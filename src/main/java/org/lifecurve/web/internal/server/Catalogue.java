package org.lifecurve.web.internal.server;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.io.internal.write.Version;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.web.internal.run.Commands;
import org.lifecurve.web.internal.study.SourceFiles;

/**
 * What the page can choose among.
 *
 * @param start the same in every run that is started with the same inputs
 * @param opened the sources named at the start
 */
record Catalogue(
        String version,
        String start,
        List<Opened> opened,
        List<LawEntry> laws,
        List<MethodEntry> methods,
        Map<String, List<Commands.Declared>> options) {
    record Opened(String id, String name) {}

    record LawEntry(String name, String title, String formula, List<ParameterEntry> parameters) {}

    /** The term is its place among the law's, or -1. */
    record ParameterEntry(String name, String meaning, double lower, double upper, boolean log, int term) {}

    /** A method is steered if its parameters can be set by judgment. */
    record MethodEntry(String name, boolean trended, boolean filter, boolean steered) {}

    static Catalogue of(Commands commands, SourceFiles sources) {
        Stream<Law> family = Stream.of(0, 1, 2).flatMap(r -> Stream.of(2, 3, 4).map(s -> Laws.gompertzMakeham(r, s)));
        return new Catalogue(
                Version.current(),
                sources.startId(),
                sources.opened().stream()
                        .map(id -> new Opened(id, String.join(", ", sources.inputs(id))))
                        .toList(),
                Stream.concat(Laws.all().stream(), family).map(Catalogue::entry).toList(),
                Stream.of(ProjectionMethod.values())
                        .map(method -> new MethodEntry(
                                method.toString(),
                                method.estimatesTrend(),
                                method.isFilter(),
                                method.trendsParameters()))
                        .toList(),
                commands.options());
    }

    private static LawEntry entry(Law law) {
        return new LawEntry(
                law.name(),
                law.title(),
                law.formula(),
                law.parameters().stream()
                        .map(parameter -> new ParameterEntry(
                                parameter.name(),
                                parameter.meaning(),
                                parameter.lower(),
                                parameter.upper(),
                                parameter.scale() == Parameter.Scale.LOG,
                                law.termNames().indexOf(parameter.term())))
                        .toList());
    }
}

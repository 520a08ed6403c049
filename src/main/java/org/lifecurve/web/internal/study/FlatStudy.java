package org.lifecurve.web.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A study as 0.1.0 stored it, with one set of choices for every population and view. */
record FlatStudy(
        int version,
        String view,
        List<FlatSource> sources,
        String source,
        String population,
        List<SavedStudy.Pick> beside,
        Map<String, String> options,
        List<FlatScenario> scenarios) {
    static final int VERSION = 1;

    private static final String LAW = "law formula loss ages hump ";
    private static final String SCENARIO =
            LAW + "method window exclude keep-shocks decline improvement set long-term converge-in initial-rate taper";

    record FlatSource(String id, String name, Map<String, String> read) {}

    record FlatScenario(String name, Map<String, String> options) {}

    /** The choices and scenarios go to the population that was in hand, in each view where they acted. */
    SavedStudy migrated() {
        Map<String, Map<String, String>> choices = Map.of(
                "when", among(options, "year"),
                "fit", among(options, LAW + "dispersion against fix moved rival residuals"),
                "history", among(options, LAW + "apart"),
                "scenario", among(options, SCENARIO),
                "outlook", among(options, "origin to age valued"),
                "table", among(options, "basis year cohort abridge close expression"));
        List<SavedStudy.Scenario> kept = new ArrayList<>();
        for (FlatScenario one : scenarios) {
            kept.add(new SavedStudy.Scenario("kept-" + kept.size(), one.name(), among(one.options(), SCENARIO)));
        }
        Map<String, SavedStudy.PopulationWork> inHand =
                Map.of(population, new SavedStudy.PopulationWork(choices, beside, kept));
        return new SavedStudy(
                SavedStudy.VERSION,
                view,
                sources.stream()
                        .map(one -> new SavedStudy.Source(
                                one.id(),
                                one.name(),
                                among(one.read(), String.join(" ", one.read().keySet())),
                                one.id().equals(source) ? inHand : Map.of()))
                        .toList(),
                source,
                population,
                among(options, "interest payments escalation guarantee spouse-age reversion"));
    }

    /** The choices of these names that were made and that acted, with their lists as the command line takes them. */
    private static Map<String, String> among(Map<String, String> all, String names) {
        Map<String, String> chosen = new LinkedHashMap<>();
        for (String name : names.split(" ", -1)) {
            String value = all.getOrDefault(name, "").strip();
            boolean acts = switch (name) {
                case "law" -> !value.equals("formula");
                case "formula" -> all.getOrDefault("law", "").equals("formula");
                case "converge-in", "initial-rate", "taper" ->
                    !all.getOrDefault("long-term", "").isBlank();
                case "reversion" -> !all.getOrDefault("spouse-age", "").isBlank();
                default -> true;
            };
            if (acts && !value.isEmpty()) {
                chosen.put(name, name.matches("set|fix|exclude") ? value.replaceAll("[,\\s]+", ",") : value);
            }
        }
        return chosen;
    }
}

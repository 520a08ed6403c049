package org.lifecurve.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.chart.Figure;
import org.lifecurve.io.internal.write.Version;
import org.lifecurve.rates.internal.Numerals;

/** One page of a report: it numbers and draws its figures, and fills the template. */
public final class HtmlPage {
    private static final int MOST_FINDINGS = 4;
    private static final int MOST_WARNINGS = 3;
    private static final int LONGEST_NAME = 60;

    final String file;
    final List<Section> sections;
    private final Map<String, Object> fields = new HashMap<>();
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private int inSight;
    private int foldedSince;

    /** The first section is the opening, whose findings are the report's. */
    public HtmlPage(String file, String title, String subtitle, List<Section> sections) {
        this.file = file;
        this.sections = sections;
        fields.putAll(Map.of("title", title, "subtitle", subtitle, "version", Version.current()));
        fields.put(
                "sections",
                sections.stream()
                        .filter(section -> section.parts.stream()
                                .anyMatch(part -> !part.blocks().isEmpty()))
                        .map(this::fields)
                        .toList());
    }

    /** A page that opens with the first picture and the first few findings of its sections, and their warnings. */
    public static HtmlPage opened(String file, String title, String subtitle, List<Section> body) {
        Section opening = Section.opening();
        List<String> findings = new ArrayList<>();
        Map<String, String> warnings = new LinkedHashMap<>();
        for (Section section : body) {
            List<Section.Block> shown = section.parts.get(0).blocks();
            if (opening.parts.get(0).blocks().isEmpty()) {
                shown.stream()
                        .filter(block -> block.kind().equals("figure"))
                        .findFirst()
                        .ifPresent(block -> {
                            opening.add(block.kind(), block.content());
                            shown.remove(block);
                        });
            }
            int moved = Math.min(section.findings.size(), MOST_FINDINGS - findings.size());
            findings.addAll(section.findings.subList(0, moved));
            shown.addAll(
                    0,
                    section.findings.stream()
                            .skip(moved)
                            .map(text -> new Section.Block("paragraph", text))
                            .toList());
            section.notes.forEach(notes -> notes.warnings().forEach(warnings::putIfAbsent));
        }
        List<String> weighty = warnings.values().stream()
                .limit(MOST_WARNINGS)
                .map(text -> "Warning: " + text)
                .collect(Collectors.toCollection(ArrayList::new));
        if (warnings.size() > MOST_WARNINGS) {
            weighty.add(
                    "The page's notes have " + Numerals.count(warnings.size() - MOST_WARNINGS, "more warning") + ".");
        }
        opening.beside().headlines(findings).list("warnings", weighty).findings.addAll(weighty);
        return new HtmlPage(
                file,
                title,
                subtitle,
                Stream.concat(Stream.of(opening), body.stream()).toList());
    }

    /** Adds a link to another page, after the subtitle. */
    public void linkTo(String other, String words) {
        fields.put("other", Map.of("file", other, "words", words));
    }

    /** The figures by the paths of their files inside the report's folder. */
    Map<String, Figure> figures() {
        return figures;
    }

    /** The page with these pictures, listing the files that a later report should clear away. */
    String html(Map<String, byte[]> pictures, List<String> listed) {
        Mustache.Lambda base64 = (fragment, out) ->
                out.write(Base64.getEncoder().encodeToString(Objects.requireNonNull(pictures.get(fragment.execute()))));
        fields.putAll(Map.of("files", String.join(" ", listed), "base64", base64));
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.mustache")), UTF_8)) {
            return Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .compile(template)
                    .execute(fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, ?> fields(Section section) {
        List<Map<String, ?>> parts = new ArrayList<>();
        for (Section.Part part : section.parts) {
            List<Map<String, ?>> blocks = new ArrayList<>();
            List<Map<String, ?>> gallery = new ArrayList<>();
            for (Section.Block block : part.blocks()) {
                if (block.content() instanceof Section.Illustration illustration) {
                    if (gallery.isEmpty()) {
                        blocks.add(Map.of("gallery", Map.of("figures", gallery)));
                    }
                    gallery.add(fields(illustration, !part.summary().isEmpty()));
                } else {
                    gallery = new ArrayList<>();
                    blocks.add(Map.of(
                            block.kind(),
                            block.content() instanceof PageTable table ? table.fields() : block.content()));
                }
            }
            if (!blocks.isEmpty()) {
                parts.add(Map.of("summary", part.summary(), "blocks", blocks));
            }
        }
        return Map.of("id", section.id, "heading", section.heading, "parts", parts);
    }

    /** Figures in sight are numbered without a gap. A folded one takes a letter after the last of them, as in 2a. */
    private Map<String, ?> fields(Section.Illustration shown, boolean folded) {
        inSight += folded ? 0 : 1;
        foldedSince = folded ? foldedSince + 1 : 0;
        String number =
                inSight + (folded ? "z".repeat((foldedSince - 1) / 26) + (char) ('a' + (foldedSince - 1) % 26) : "");
        String label = shown.label().isEmpty() ? "Figure " + number : shown.label();
        String name = (shown.label().isEmpty() ? (inSight < 10 ? "0" : "") + number : label) + " "
                + shown.figure().title();
        // A title may hold a user's words, of which only plain letters reach the file's name.
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String path = "figures/"
                + plain.substring(0, Math.min(LONGEST_NAME, plain.length())).replaceFirst("-$", "") + ".png";
        figures.put(path, shown.figure());
        return Map.of("label", label, "title", shown.figure().toString(), "caption", shown.caption(), "path", path);
    }
}

package org.lifecurve.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lifecurve.Attempt;
import org.lifecurve.chart.Figure;
import org.lifecurve.rates.Note;

/** One part of a page as it is being written. All text is plain, and is escaped when the page is filled. */
public final class Section {
    /** A piece of a section, by the name that the page's template has for its kind. */
    record Block(String kind, Object content) {}

    /** Blocks that are folded away under a summary, unless that is empty. */
    record Part(String summary, List<Block> blocks) {}

    /** A figure, with a label of its own or none. */
    record Illustration(String label, Figure figure, String caption) {}

    final String id;
    final String heading;
    final List<Part> parts = new ArrayList<>(List.of(new Part("", new ArrayList<>())));
    final List<String> findings = new ArrayList<>();
    final List<NoteList> notes = new ArrayList<>();

    public Section(String id, String heading) {
        this.id = id;
        this.heading = heading;
    }

    /** A page's first screen. Its first part stands beside its second. */
    public static Section opening() {
        return new Section("findings", "");
    }

    /** What the section comes to, which heads it unless the page opens with it. */
    public Section finding(String text) {
        findings.add(text);
        return this;
    }

    /** Starts a part that stands beside the last. */
    public Section beside() {
        return fold("");
    }

    /** Folds whatever follows under this summary. */
    public Section fold(String summary) {
        parts.add(new Part(summary, new ArrayList<>()));
        return this;
    }

    public Section subheading(String text) {
        return add("subheading", text);
    }

    public Section paragraph(String template, Object... values) {
        return add("paragraph", Prose.fill(template, values));
    }

    public Section command(String text) {
        return add("command", text);
    }

    public Section link(String file, String words) {
        return add("link", Map.of("file", file, "words", words));
    }

    /** Heligman and Pollard's formula, with its three terms named. */
    public Section formula() {
        return add("formula", true);
    }

    public Section bullets(List<String> items) {
        return list("plain", items);
    }

    /** Findings that are shown here, and that the command prints. */
    public Section headlines(List<String> items) {
        findings.addAll(items);
        return list("findings", items);
    }

    /** Lists the notes. Any past the cap are counted, with where to find them. Warnings also reach the opening. */
    public Section notes(NoteList list, String whereElse) {
        notes.add(list);
        return bullets(list.bullets(whereElse));
    }

    public Section table(PageTable table) {
        return table.isEmpty() ? this : add("table", table);
    }

    public Section figure(String caption, Figure figure) {
        return add("figure", new Illustration("", figure, caption));
    }

    /** Adds a figure. Where the data does not allow it, says why instead. */
    public void figure(String caption, Supplier<Figure> drawing) {
        Attempt.of(drawing).orElse(this::leftOut).ifPresent(figure -> figure(caption, figure));
    }

    public void leftOut(Note why) {
        paragraph("One figure is left out: {}", why.text());
    }

    /** Adds one of the paper's graphs, by its number there. */
    public void graph(Object number, String caption, Figure figure) {
        add("figure", new Illustration("Graph " + number, figure, caption));
    }

    Section list(String style, List<String> items) {
        return items.isEmpty() ? this : add("list", Map.of("style", style, "items", items));
    }

    Section add(String kind, Object content) {
        parts.get(parts.size() - 1).blocks().add(new Block(kind, content));
        return this;
    }
}

package org.lifecurve.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lifecurve.Attempt;
import org.lifecurve.chart.Figure;

/** One numbered part of a report as it is being written, with what it has to add to the findings. */
public final class Section {
    private final String id;
    private final String heading;
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> findings = new ArrayList<>();
    private final List<NoteList> notes = new ArrayList<>();

    public Section(String id, String heading) {
        this.id = id;
        this.heading = heading;
    }

    String id() {
        return id;
    }

    String heading() {
        return heading;
    }

    List<Block> blocks() {
        return blocks;
    }

    List<String> findings() {
        return findings;
    }

    public Section finding(String text) {
        findings.add(text);
        return this;
    }

    public Section subheading(String text) {
        return add(new Block.Subheading(text));
    }

    public Section paragraph(String text) {
        return add(new Block.Paragraph(text));
    }

    public Section command(String text) {
        return add(new Block.Command(text));
    }

    public Section bullets(List<String> items) {
        return items.isEmpty() ? this : add(new Block.Bullets(items));
    }

    /** Lists the notes. Any past the cap are counted, with where to find them. Warnings also reach the findings. */
    public Section notes(NoteList list, String whereElse) {
        notes.add(list);
        return bullets(list.bullets(whereElse));
    }

    List<NoteList> notes() {
        return notes;
    }

    public Section table(PageTable table) {
        return table.isEmpty() ? this : add(table);
    }

    /** Adds a figure beside any just before it. Where the data does not allow the figure, says why instead. */
    public Section figure(String name, String caption, Supplier<Figure> drawing) {
        Attempt.of(drawing)
                .orElse(why -> paragraph("One figure is left out: " + why.text()))
                .ifPresent(figure -> gallery().add(new Illustration(name, figure, caption)));
        return this;
    }

    private List<Illustration> gallery() {
        if (blocks.isEmpty() || !(blocks.get(blocks.size() - 1) instanceof Block.Gallery)) {
            add(new Block.Gallery(new ArrayList<>()));
        }
        return ((Block.Gallery) blocks.get(blocks.size() - 1)).illustrations();
    }

    private Section add(Block block) {
        blocks.add(block);
        return this;
    }
}

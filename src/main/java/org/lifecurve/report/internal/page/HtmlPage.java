package org.lifecurve.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Version;

/** Numbers a report's sections, tables and figures, draws the figures, and fills the page's template. */
public final class HtmlPage {
    private static final int LONGEST_UNBROKEN_CELL = 24;

    private final List<Illustration> illustrations;
    private final List<byte[]> pictures;
    private final List<Section> sections;
    private int tablesSoFar;
    private int figuresSoFar;

    public HtmlPage(List<Section> sections) {
        this.sections = sections;
        this.illustrations = sections.stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Block.Gallery.class::isInstance)
                .flatMap(block -> ((Block.Gallery) block).illustrations().stream())
                .toList();
        this.pictures =
                illustrations.parallelStream().map(each -> each.figure().png()).toList();
    }

    /** The figures as files, by their paths inside the report's folder. */
    Map<String, byte[]> figures() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int i = 0; i < pictures.size(); i++) {
            String name = illustrations.get(i).name();
            files.put(String.format(Locale.ROOT, "figures/%02d-%s.png", i + 1, name), pictures.get(i));
        }
        return files;
    }

    String html(String title, String subtitle) {
        tablesSoFar = 0;
        figuresSoFar = 0;
        List<Map<String, ?>> parts = new ArrayList<>();
        for (Section section : sections) {
            List<Map<String, ?>> blocks = new ArrayList<>();
            section.blocks().forEach(block -> blocks.add(fields(block)));
            parts.add(Map.of(
                    "id", section.id(), "number", parts.size() + 1, "heading", section.heading(), "blocks", blocks));
        }
        Map<String, ?> page = Map.of(
                "title", title,
                "subtitle", subtitle,
                "version", Version.current(),
                "files", String.join(" ", figures().keySet()),
                "sections", parts);
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.mustache")), UTF_8)) {
            return Mustache.compiler().compile(template).execute(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, ?> fields(Block block) {
        if (block instanceof Block.Subheading subheading) {
            return Map.of("subheading", subheading.text());
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Map.of("paragraph", paragraph.text());
        }
        if (block instanceof Block.Command command) {
            return Map.of("command", command.text());
        }
        if (block instanceof Block.Bullets bullets) {
            return Map.of("list", Map.of("items", bullets.items()));
        }
        if (block instanceof Block.Gallery gallery) {
            List<Map<String, ?>> figures = new ArrayList<>();
            gallery.illustrations().forEach(illustration -> figures.add(figure(illustration)));
            return Map.of("gallery", Map.of("figures", figures));
        }
        return Map.of("table", table((PageTable) block));
    }

    private Map<String, ?> figure(Illustration illustration) {
        String picture = Base64.getEncoder().encodeToString(pictures.get(figuresSoFar++));
        return Map.of(
                "number",
                figuresSoFar,
                "title",
                illustration.figure().title(),
                "caption",
                illustration.caption(),
                "base64",
                picture);
    }

    private Map<String, ?> table(PageTable table) {
        List<Column> columns = table.columns();
        List<List<String>> rows = table.rows();
        List<String> styles = IntStream.range(0, columns.size())
                .mapToObj(i -> style(
                        columns.get(i), rows.stream().map(row -> row.get(i)).toList()))
                .toList();
        return Map.of(
                "number", ++tablesSoFar,
                "caption", table.caption(),
                "head", cells(columns.stream().map(Column::name).toList(), styles),
                "rows",
                        rows.stream()
                                .map(row -> Map.of("cells", cells(row, styles)))
                                .toList());
    }

    private static String style(Column column, List<String> texts) {
        if (column.isNumeric()) {
            return "number";
        }
        return texts.stream().anyMatch(text -> text.length() > LONGEST_UNBROKEN_CELL) ? "prose" : "word";
    }

    private static List<Map<String, String>> cells(List<String> texts, List<String> styles) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> Map.of("text", texts.get(i), "style", styles.get(i)))
                .toList();
    }
}

package org.lifecurve.io;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.Formats;
import org.lifecurve.io.internal.read.Source;
import org.lifecurve.io.internal.read.draft.Drafts.Origin;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.BundledFile;

/**
 * A named input that is packed into the jar: some rows of a file in the project's data folder.
 *
 * @param name its name
 * @param population whose mortality it is, for people; nothing if its rows name their own
 * @param file its file
 * @param rows which lines of the file are its own
 * @param title the year and sex, where the file does not give them
 */
record Bundled(String name, String population, String file, Predicate<String> rows, Title title) {
    private static final String FITS = "forfar-smith-fits.csv";
    private static final String TABLES_OF_1890 = "england-wales-males-1890.csv";
    private static final String AX = "keyfitz-flieger-ax.csv";

    static final String ATLAS = "atlas";

    private static final String COUNTRY_NAMES = "England and Wales, Australia, Denmark, Estonia, Hungary, Iceland,"
            + " Italy, Japan, Netherlands, New Zealand, Poland, Spain, Sweden, United Kingdom, United States";
    static final List<Bundled> COUNTRIES = Lists.map(List.of(COUNTRY_NAMES.split(", ")), Bundled::country);

    private static final List<Bundled> OTHERS = List.of(
            males("england-wales-1991-male", "England and Wales", 1991, "england-wales-males-1990-92.csv", ""),
            males("austria-1992-male", "Austria", 1992, "austria-males-1992.csv", ""),
            males("england-wales-1890-male", "England and Wales", 1895, TABLES_OF_1890, "period"),
            males("england-wales-1890-cohort-male", "England and Wales", 1890, TABLES_OF_1890, "cohort"),
            new Bundled("forfar-smith", "", FITS, line -> !line.contains("-adjusted,"), Title.BLANK),
            new Bundled("forfar-smith-adjusted", "", FITS, line -> line.contains("-adjusted,"), Title.BLANK),
            new Bundled("forfar-smith-projections", "", "forfar-smith-projections.csv", line -> true, Title.BLANK));

    static List<String> names() {
        List<String> names = new ArrayList<>(Lists.map(COUNTRIES, Bundled::name));
        names.add(ATLAS);
        names.addAll(Lists.map(OTHERS, Bundled::name));
        return List.copyOf(names);
    }

    /** What a name stands for: one source, one for each of the atlas's countries, or none. */
    static List<Source> find(int input, String name, boolean histories) {
        Stream<Bundled> named =
                Stream.concat(COUNTRIES.stream(), OTHERS.stream()).filter(entry -> entry.name.equals(name));
        return Lists.map(name.equals(ATLAS) ? COUNTRIES : named.toList(), entry -> entry.source(input, histories));
    }

    private Source source(int input, boolean histories) {
        List<String> lines = BundledFile.lines(file);
        Stream<String> kept = lines.stream().skip(1).filter(rows.and(line -> !histories || belongsInHistory(line)));
        return source(input, name, population, Stream.concat(lines.stream().limit(1), kept), title);
    }

    /** The populations whose ax can be borrowed, such as {@code sweden-1900-male}. */
    static List<String> axNames() {
        List<String> headings =
                List.of(BundledFile.lines(AX).get(0).replace('_', '-').split(","));
        return headings.subList(1, headings.size());
    }

    static Optional<Source> findAx(String name) {
        int column = axNames().indexOf(name.replace('_', '-')) + 1;
        Stream<String> rows = BundledFile.lines(AX).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> cells[0] + "," + cells[column]);
        return column == 0
                ? Optional.empty()
                : Optional.of(source(0, name, "", Stream.concat(Stream.of("age,ax"), rows), Title.BLANK));
    }

    // ELT 1 shares its year with ELT 2, and the best fit to ELT 12 females has its hump in old age.
    private static boolean belongsInHistory(String line) {
        return !line.startsWith("elt1-") && !line.startsWith("elt12-female,1961,female,heligman-pollard,best,");
    }

    private static Source source(int input, String name, String population, Stream<String> lines, Title title) {
        byte[] text = (String.join("\n", lines.toList()) + "\n").getBytes(StandardCharsets.UTF_8);
        return new Source(new Origin(input, name, name, ""), drafts -> {
            drafts.ignoreOverrides();
            drafts.title = population;
            Formats.readText(new ByteArrayInputStream(text), title, drafts);
        });
    }

    private static Bundled males(String name, String population, int year, String file, String start) {
        Title title =
                new Title(Field.NONE, Sex.MALE, OptionalInt.of(year), Optional.empty(), 1, "", "", Optional.empty());
        return new Bundled(name, population, file, line -> line.startsWith(start), title);
    }

    private static Bundled country(String title) {
        String name = title.toLowerCase(Locale.ROOT).replace(" and ", " ").replace(' ', '-');
        return new Bundled(name, title, "atlas.csv", line -> line.startsWith(name + ","), Title.BLANK);
    }
}

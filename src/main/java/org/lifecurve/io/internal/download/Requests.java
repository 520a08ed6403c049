package org.lifecurve.io.internal.download;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.read.archive.ArchiveFile;
import org.lifecurve.io.internal.read.archive.ArchiveReader;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.io.internal.read.archive.EltCatalogue.Entry;
import org.lifecurve.io.internal.read.archive.Xtbml;
import org.lifecurve.io.internal.read.cells.TextDecoder;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** Which of the archive's tables a name asks for, and whether a file is that table. */
final class Requests {
    private static final Pattern ID = Pattern.compile("(?:soa:|t)?0*([1-9]\\d{0,8})(?:\\.xml)?");
    private static final Pattern ELT_NUMBER =
            Pattern.compile("(?i)(?:\\bELT|English Life Tables?)\\W*(?:No|Number)?\\W*(\\d{1,2})\\b");

    /** The kind of failure that says that the archive does not have a table. */
    static final String ABSENT = "not-in-archive";

    // Other entries cite it, but copies of the archive lack it.
    private static final int OFTEN_ABSENT_ELT = 9;

    private Requests() {}

    /** Whether the archive may lack this table, which was asked for only as one of the whole series. */
    static boolean isOptional(int id, List<String> names) {
        return EltCatalogue.withId(id)
                        .filter(entry -> entry.number() == OFTEN_ABSENT_ELT)
                        .isPresent()
                && names.stream().map(Requests::ids).noneMatch(asked -> asked.contains(id) && asked.size() <= 2);
    }

    static List<Integer> ids(List<String> names) {
        return names.stream().flatMap(name -> ids(name).stream()).distinct().toList();
    }

    static ArchiveFile check(int id, byte[] content) {
        ArchiveFile table = parse(content);
        if (!table.id().equals(Integer.toString(id))) {
            throw refusal("the server sent " + (table.id().isEmpty() ? "a table with no id" : "table " + table.id())
                    + " in place of table " + id);
        }
        if (table.tables().isEmpty()) {
            throw refusal("the file holds no values");
        }
        EltCatalogue.withId(id).ifPresent(entry -> {
            Matcher number = ELT_NUMBER.matcher(table.name() + "; " + table.description());
            if (!number.find() || Integer.parseInt(number.group(1)) != entry.number()) {
                throw refusal("it should be English Life Table " + entry.number() + ", but is '" + table.name() + "'");
            }
        });
        return table;
    }

    /** The other id of an English Life Table whose file is of the opposite sex to the one catalogued. */
    static Optional<Integer> findOtherHalf(int id, ArchiveFile table) {
        Sex stated = ArchiveReader.sex(table);
        return EltCatalogue.withId(id)
                .filter(entry -> entry.sex() != stated)
                .flatMap(entry -> EltCatalogue.named("elt" + entry.number() + "-" + stated))
                .map(Entry::id);
    }

    private static List<Integer> ids(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        Matcher id = ID.matcher(name);
        List<Integer> ids = id.matches()
                ? List.of(Integer.valueOf(id.group(1)))
                : EltCatalogue.all().stream()
                        .filter(entry -> List.of("elt", "elt-" + entry.sex(), "elt" + entry.number(), entry.name())
                                .contains(name))
                        .map(Entry::id)
                        .toList();
        if (ids.isEmpty()) {
            throw new BadInputException("'" + text + "' is not a table in the archive. Give elt for all the English"
                    + " Life Tables, a name from elt1-male to elt16-female, or an id such as 661.");
        }
        return ids;
    }

    private static ArchiveFile parse(byte[] content) {
        try {
            return Xtbml.parse(TextDecoder.reader(new ByteArrayInputStream(content)));
        } catch (IOException | BadInputException e) {
            throw refusal("the answer is not a whole XTbML file");
        }
    }

    private static BadInputException refusal(String reason) {
        return BadInputException.of(
                        Note.failure(ABSENT, reason + ". Nothing was saved. Check the id, or try again later."))
                .withRemedy("Or check the address", "from");
    }
}

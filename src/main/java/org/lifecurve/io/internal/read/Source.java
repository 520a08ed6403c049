package org.lifecurve.io.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import org.lifecurve.io.internal.read.draft.Choices;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.draft.Drafts.Origin;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/**
 * One file, stream or named table that is still to be read.
 *
 * @param origin what it is called
 * @param content how to read it
 */
public record Source(Origin origin, Content content) {
    public interface Content {
        void readInto(Drafts drafts) throws IOException;
    }

    public record Refusal(Note reason) implements Content {
        @Override
        public void readInto(Drafts drafts) {
            drafts.refuse(reason);
        }
    }

    /** An input that is known to be unreadable. */
    public static Source refused(Origin origin, String reason) {
        return refused(origin, new BadInputException(reason).note());
    }

    public static Source refused(Origin origin, Note reason) {
        return new Source(origin, new Refusal(reason));
    }

    public Drafts read(Choices choices) {
        Drafts drafts = new Drafts(origin, choices);
        try {
            content.readInto(drafts);
        } catch (BadInputException e) {
            drafts.abandon(e.note());
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof UncheckedIOException && e.getCause() != null ? e.getCause() : e;
            String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
            String text = "it cannot be read (" + why + "). Check the file and its permissions.";
            drafts.abandon(Note.failure("unreadable-file", text));
        }
        drafts.close();
        return drafts;
    }
}

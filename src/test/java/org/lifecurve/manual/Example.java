package org.lifecurve.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** A fenced block in the manual, with the HTML comment before it, such as {@code file: rates.csv}, as its mark. */
record Example(String mark, String language, String text) {
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)(?:^<!-- ([^\\n]*?) -->\\s*?\\n)?^```(\\w*)\\n(.*?)^```$");

    static List<Example> on(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> new Example(Objects.toString(block.group(1), ""), block.group(2), block.group(3)))
                .toList();
    }

    boolean needsTables() {
        return mark.equals("needs: tables");
    }
}

package org.lifecurve.manual;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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
        if (page.toString().endsWith(".ipynb")) {
            String program = program(page);
            return List.of(new Example("", "java", program), new Example("needs: tables", "java", program));
        }
        return BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> new Example(Objects.toString(block.group(1), ""), block.group(2), block.group(3)))
                .toList();
    }

    /** A notebook's code cells as one run of statements. A cell may end with an expression to display. */
    private static String program(Path notebook) throws IOException {
        StringBuilder program = new StringBuilder();
        for (JsonNode cell : new ObjectMapper().readTree(notebook.toFile()).get("cells")) {
            StringBuilder source = new StringBuilder();
            cell.get("source").forEach(line -> source.append(line.asText()));
            if (cell.get("cell_type").asText().equals("code") && source.charAt(0) != '%') {
                program.append(source).append("\n;\n");
            }
        }
        return program.toString();
    }

    boolean needsTables() {
        return mark.equals("needs: tables");
    }
}

package org.lifecurve.cli.internal.option;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.io.internal.write.AtomicFile;
import org.lifecurve.io.internal.write.Format;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code --format} and {@code -o}: where a command's table of results goes. */
public final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, csv, json, or xlsx with -o. Default: by the extension of -o, otherwise text.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results to this file.")
    @Nullable
    Path file;

    /** Runs a command's body against the output, and gives the exit code. With nothing done, an old file stays. */
    public int write(Console console, Consumer<RowWriter> body) {
        if (console.invocation().page().isPresent()) {
            body.accept(console.invocation().page().get());
            return console.finish();
        }
        Path target = file;
        if (target == null || target.toString().equals("-")) {
            if (format == Format.XLSX) {
                throw new BadInputException("a workbook cannot go to standard output. Add -o FILE.xlsx.");
            }
            writeTo(console.invocation().out(), Objects.requireNonNullElse(format, Format.TEXT), console, body);
            return console.finish();
        }
        refuseToReplaceAnInput(target, console);
        Format chosen = format != null ? format : Format.find(target).orElse(Format.TEXT);
        try (AtomicFile output = AtomicFile.open(target)) {
            writeTo(output.stream(), chosen, console, body);
            if (!console.nothingDone()) {
                output.commit();
            }
        } catch (UncheckedIOException e) {
            throw AtomicFile.cannotWrite(target, Objects.requireNonNull(e.getCause()));
        }
        return console.finish();
    }

    public static void refuseToReplaceAnInput(Path target, Console console) {
        for (ArgSpec argument : console.spec().args()) {
            boolean isOutput = argument instanceof OptionSpec option
                    && List.of("-o", "--out").contains(option.shortestName());
            if (!isOutput && argument.stringValues().stream().anyMatch(value -> isSameFile(value, target))) {
                throw new BadInputException(
                        target + " is also an input, and would be lost. Choose another name for the output.");
            }
        }
    }

    private static void writeTo(OutputStream stream, Format format, Console console, Consumer<RowWriter> body) {
        RowWriter writer = format.writer(stream, table -> console.names().title(table));
        body.accept(writer);
        if (!console.nothingDone()) {
            writer.finish();
        }
    }

    private static boolean isSameFile(String argument, Path target) {
        try {
            return new File(argument).isFile() && Files.isSameFile(Path.of(argument), target);
        } catch (IOException e) {
            return false;
        }
    }
}

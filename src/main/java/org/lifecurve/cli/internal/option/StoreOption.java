package org.lifecurve.cli.internal.option;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Option;

/** {@code --tables}: where named tables are looked for. */
public final class StoreOption {
    @Option(
            names = "--tables",
            paramLabel = "DIR",
            description =
                    "A folder of XTbML files named t<id>.xml, searched before the cache. Default: LIFECURVE_TABLES.")
    @Nullable
    Path folder;

    public TableStore store(Console console) {
        TableStore standard = TableStore.of(console.invocation().environment());
        if (folder == null) {
            return standard;
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    "--tables " + folder + " is not a folder. Give a folder of files named t<id>.xml.");
        }
        return TableStore.of(folder, standard.cacheFolder());
    }
}

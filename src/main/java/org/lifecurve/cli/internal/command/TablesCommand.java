package org.lifecurve.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.cli.internal.option.StoreOption;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.download.Downloader;
import org.lifecurve.io.internal.write.layout.StoreRows;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tables",
        description = "List the tables that are known by name, or download more.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {TablesCommand.Listing.class, TablesCommand.Download.class},
        footer = {"  lifecurve tables list", "  lifecurve tables download elt"})
final class TablesCommand {
    @Command(
            name = "list",
            description = "List the bundled figures, the English Life Tables, and any other files in the store.",
            footer = {"  lifecurve tables list", "  lifecurve tables list --tables my-xtbml --format csv"})
    static final class Listing implements Callable<Integer> {
        @Mixin
        StoreOption storeOption;

        @Mixin
        OutputOptions output;

        @Mixin
        Console console;

        @Override
        public Integer call() {
            TableStore store = storeOption.store(console);
            return output.write(console, writer -> {
                writer.write(console.job().compute(() -> StoreRows.of(store)));
                writer.explain("The store is "
                        + String.join(
                                ", then ",
                                store.folders().stream().map(Path::toString).toList()) + ".");
                writer.explain("'lifecurve tables download elt' fetches the English Life Tables.");
            });
        }
    }

    @Command(
            name = "download",
            description = {
                "Copy tables from the Society of Actuaries' archive into the cache, LIFECURVE_CACHE.",
                "The Society's terms of use apply. https_proxy, http_proxy, all_proxy and no_proxy are honoured."
            },
            footer = {"  lifecurve tables download elt", "  lifecurve tables download elt13-male 2360"})
    static final class Download implements Callable<Integer> {
        @Parameters(
                arity = "1..*",
                split = ",",
                paramLabel = "TABLE",
                description = "elt, a name such as elt13-male, or an id.")
        List<String> names = new ArrayList<>();

        @Option(
                names = "--from",
                paramLabel = "URL",
                description = "Where the files t<id>.xml are. Default: ${DEFAULT-VALUE}")
        String from = Downloader.ARCHIVE;

        @Option(
                names = "--timeout",
                paramLabel = "SECONDS",
                description = "The time allowed for each table. Default: 30.")
        int timeout = 30;

        @Mixin
        Console console;

        @Override
        public Integer call() {
            if (timeout < 1) {
                throw new BadInputException("--timeout " + timeout + " is too short. Give 1 second or more.");
            }
            // Unlike curl and browsers, Java by default withholds the password that a proxy needs for an https address.
            System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
            var environment = console.invocation().environment();
            new Downloader(from, TableStore.of(environment).cacheFolder(), environment, Duration.ofSeconds(timeout))
                    .copy(
                            names,
                            copy -> {
                                console.succeed();
                                console.say("saved " + copy.file() + ": " + copy.title());
                            },
                            console.job()::note);
            return console.finish();
        }
    }
}

package org.lifecurve.cli.internal.command;

import java.io.File;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.StoreOption;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.write.AtomicFile;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.web.internal.server.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Open the workbench in the browser: see and steer fits, histories, projections and life tables.",
        footer = {
            "  lifecurve serve",
            "  lifecurve serve Deaths_1x1.txt Exposures_1x1.txt",
            "  lifecurve serve --port 0 --no-open"
        })
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Parameters(paramLabel = "INPUT", description = "Files, folders or names to open. Default: england-wales.")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any free one. Default: 8841.")
    int port = 8841;

    @Option(names = "--no-open", description = "Print the address, and leave the browser alone.")
    boolean noOpen;

    @Mixin
    StoreOption storeOption;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        console.refuse(true, "the workbench", "--seed", "--threads");
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("--port " + port + " is out of range. Give 0 to " + LAST_PORT + ".");
        }
        TableStore store = storeOption.store(console);
        for (String input : inputs) {
            if (!new File(input).exists() && !store.has(input)) {
                throw new BadInputException(
                        input + ": there is no such file, and no table has that name. Check the path.");
            }
        }
        Path folder = store.cacheFolder().resolve("workbench");
        try (Workbench workbench = Workbench.start(port, new PageCommands(store), folder, inputs)) {
            console.spec()
                    .commandLine()
                    .getOut()
                    .append(workbench.address() + "\n")
                    .flush();
            console.say(
                    "The workbench is at that address. Press Ctrl-C to stop it; your work is kept in " + folder + ".");
            console.invocation().err().flush();
            if (!noOpen) {
                open(workbench.address());
            }
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new BadInputException(
                    "port " + port
                            + " is in use or closed to you; perhaps the workbench is running already. Use that one, or give --port 0 for any free port.",
                    e);
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Console.DONE;
    }

    private void open(URI address) {
        String system = System.getProperty("os.name", "");
        List<String> opener = system.startsWith("Mac")
                ? List.of("open")
                : system.startsWith("Windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler")
                        : List.of("xdg-open");
        try {
            new ProcessBuilder(Stream.concat(opener.stream(), Stream.of(address.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            console.say("No browser could be opened. Paste the address into one.");
            console.invocation().err().flush();
        }
    }
}

package org.lifecurve.io.internal.download;

import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.lifecurve.io.internal.output.Version;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;

/** Fetches one address into memory, within limits on time and size. */
final class Fetcher {
    static final int MAX_MEGABYTES = 20;
    // Enough to outlast a hiccup, and short enough that a server that is down does not seem to hang the command.
    private static final int ATTEMPTS = 3;
    private static final Duration FIRST_WAIT = Duration.ofMillis(300);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private final HttpClient client;
    private final Duration timeLimit;

    /** The server could not be reached or was too slow, so further requests are not worth making. */
    static final class UnreachableException extends Exception {
        private static final long serialVersionUID = 1L;

        private final BadInputException reason;

        UnreachableException(BadInputException reason) {
            super(reason);
            this.reason = reason;
        }

        Note note() {
            return reason.note();
        }
    }

    Fetcher(String scheme, Map<String, String> environment, Duration timeLimit) {
        Proxies proxies = new Proxies(environment);
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .proxy(proxies);
        proxies.findAuthenticator(scheme).ifPresent(builder::authenticator);
        this.client = builder.build();
        this.timeLimit = timeLimit;
    }

    /** A busy or slow server is asked again, after the wait that it asks for or else a short one. */
    byte[] fetch(URI address) throws UnreachableException {
        for (int attempt = 1; ; attempt++) {
            Duration wait = FIRST_WAIT.multipliedBy(attempt);
            try {
                return fetchOnce(address);
            } catch (BusyException e) {
                wait = e.retryAfter.isZero() ? wait : e.retryAfter;
                if (wait.compareTo(LONGEST_WAIT) > 0) {
                    throw new UnreachableException(new BadInputException("the server answered " + e.code
                            + ", and asks for a wait of " + wait.toSeconds() + " seconds. Try again after that."));
                }
                if (attempt == ATTEMPTS) {
                    throw new BadInputException(
                            "the server answered " + e.code + ", " + ATTEMPTS + " times. Try again later.", e);
                }
            } catch (TimeoutException e) {
                if (attempt == ATTEMPTS) {
                    throw new UnreachableException(new BadInputException(
                                    "no full answer came within the limit of " + timeLimit.toSeconds() + " seconds, in "
                                            + ATTEMPTS + " tries. Try again later.",
                                    e)
                            .withRemedy("Or allow longer", Setting.TIMEOUT));
                }
            }
            try {
                Thread.sleep(wait.toMillis());
            } catch (InterruptedException e) {
                throw interrupted(e);
            }
        }
    }

    private byte[] fetchOnce(URI address) throws UnreachableException, BusyException, TimeoutException {
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("User-Agent", "lifecurve/" + Version.current())
                .build();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> tooLarge = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange = client.sendAsync(
                request,
                BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> keep(bytes, body, tooLarge))));
        try {
            HttpResponse<Void> response = tooLarge.applyToEither(exchange, Function.identity())
                    .get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
            int code = response.statusCode();
            if (code >= 500 || code == 429) {
                throw new BusyException(
                        code,
                        retryAfter(response.headers().firstValue("Retry-After").orElse("")));
            }
            if (code != 200) {
                throw BadInputException.of(Note.failure(
                                code == 404 || code == 410 ? Requests.ABSENT : "download-refused",
                                "the server answered " + code + ". Check the table's id, or try again later.")
                        .withRemedy("Or check the address", Setting.FROM));
            }
            return body.toByteArray();
        } catch (ExecutionException e) {
            throw explain(e);
        } catch (InterruptedException e) {
            throw interrupted(e);
        } finally {
            exchange.cancel(true);
        }
    }

    private static void keep(byte[] chunk, ByteArrayOutputStream body, CompletableFuture<?> tooLarge) {
        if (tooLarge.isDone() || body.size() + chunk.length > MAX_MEGABYTES << 20) {
            tooLarge.completeExceptionally(
                    new BadInputException("the answer is past the limit of " + MAX_MEGABYTES + " MB for a table.")
                            .withRemedy("Check the address", Setting.FROM));
        } else {
            body.writeBytes(chunk);
        }
    }

    private static BadInputException explain(ExecutionException failure) throws UnreachableException {
        Throwable cause = failure.getCause();
        if (cause instanceof BadInputException refusal) {
            return refusal;
        }
        if (cause instanceof ConnectException) {
            throw new UnreachableException(new BadInputException(
                            "the server cannot be reached. Check the connection and the proxy settings.", failure)
                    .withRemedy("Or check the address", Setting.FROM));
        }
        return new BadInputException(
                "the transfer failed (" + (cause == null ? failure : cause).getMessage() + "). Try again.", failure);
    }

    private static UnreachableException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new UnreachableException(new BadInputException("the download was interrupted. Run it again.", cause));
    }

    /** The header holds seconds or a date (RFC 9110, section 10.2.3). Anything else asks for no wait. */
    private static Duration retryAfter(String header) {
        try {
            Duration wait = header.matches("\\d{1,12}")
                    ? Duration.ofSeconds(Long.parseLong(header))
                    : Duration.between(
                            Instant.now(),
                            ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant());
            return wait.isNegative() ? Duration.ZERO : wait;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    private static final class BusyException extends Exception {
        private static final long serialVersionUID = 1L;
        private final int code;
        private final Duration retryAfter;

        BusyException(int code, Duration retryAfter) {
            this.code = code;
            this.retryAfter = retryAfter;
        }
    }
}

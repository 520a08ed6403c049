package org.lifecurve.io.internal.download;

import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.lifecurve.io.internal.output.Version;
import org.lifecurve.rates.BadInputException;

/** Fetches one address into memory, within limits on time and size. */
final class Fetcher {
    static final int MAX_MEGABYTES = 20;

    private final HttpClient client;
    private final Duration timeLimit;

    /** The server could not be reached or was too slow, so further requests are not worth making. */
    static final class UnreachableException extends Exception {
        private static final long serialVersionUID = 1L;

        UnreachableException(String message, Throwable cause) {
            super(message, cause);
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

    byte[] fetch(URI address) throws UnreachableException {
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("User-Agent", "lifecurve/" + Version.current())
                .build();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> tooLarge = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange = client.sendAsync(
                request,
                BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> keep(bytes, body, tooLarge))));
        try {
            int code = tooLarge.applyToEither(exchange, HttpResponse::statusCode)
                    .get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
            if (code != 200) {
                throw new BadInputException(
                        "the server answered " + code + ". Check the table's id and --from, or try again later.");
            }
            return body.toByteArray();
        } catch (TimeoutException e) {
            throw new UnreachableException(
                    "no full answer came within the limit of " + timeLimit.toSeconds()
                            + " seconds. Try again later, or raise --timeout.",
                    e);
        } catch (ExecutionException e) {
            throw explain(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnreachableException("the download was interrupted. Run it again.", e);
        } finally {
            exchange.cancel(true);
        }
    }

    private static void keep(byte[] chunk, ByteArrayOutputStream body, CompletableFuture<?> tooLarge) {
        if (tooLarge.isDone() || body.size() + chunk.length > MAX_MEGABYTES << 20) {
            tooLarge.completeExceptionally(new BadInputException(
                    "the answer is past the limit of " + MAX_MEGABYTES + " MB for a table. Check --from."));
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
            throw new UnreachableException(
                    "the server cannot be reached. Check the connection, --from and the proxy settings.", failure);
        }
        return new BadInputException(
                "the transfer failed (" + (cause == null ? failure : cause).getMessage() + "). Try again.", failure);
    }
}

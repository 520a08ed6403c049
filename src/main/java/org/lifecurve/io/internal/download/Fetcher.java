package org.lifecurve.io.internal.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLException;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.hc.client5.http.classic.ExecChain;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.lifecurve.io.internal.write.Version;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** Fetches one address into memory, within limits on time and size. */
final class Fetcher {
    static final int MAX_MEGABYTES = 20;

    /** The kind of failure after which further requests are not worth making. */
    static final String UNREACHABLE = "server-unreachable";

    // Enough to outlast a hiccup, and short enough that a server that is down does not seem to hang the command.
    private static final int ATTEMPTS = 3;
    private static final int LONGEST_WAIT_SECONDS = 60;

    private final Proxies proxies;
    private final Duration timeLimit;
    private final boolean secure;
    private final Retries retries = new Retries();

    /** A busy or slow server is asked again, after the wait that it asks for or else a short one. */
    private static final class Retries extends DefaultHttpRequestRetryStrategy {
        Retries() {
            super(
                    ATTEMPTS - 1,
                    TimeValue.ofMilliseconds(400),
                    List.of(ConnectException.class, UnknownHostException.class, SSLException.class),
                    List.of(429, 500, 502, 503, 504));
        }

        @Override
        public boolean retryRequest(HttpResponse response, int count, HttpContext context) {
            return super.retryRequest(response, count, context) && wait(response) <= LONGEST_WAIT_SECONDS;
        }

        long wait(HttpResponse response) {
            return getRetryInterval(response, 1, HttpClientContext.create()).toSeconds();
        }
    }

    Fetcher(String scheme, Map<String, String> environment, Duration timeLimit) {
        this.proxies = new Proxies(scheme, environment);
        this.timeLimit = timeLimit;
        this.secure = scheme.equals("https");
    }

    byte[] fetch(URI address) {
        ConnectionConfig limits = ConnectionConfig.custom()
                .setConnectTimeout(Timeout.of(timeLimit))
                .setSocketTimeout(Timeout.of(timeLimit))
                .build();
        try (CloseableHttpClient client = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDefaultConnectionConfig(limits)
                        .build())
                .setUserAgent("lifecurve/" + Version.current())
                .setRoutePlanner(proxies)
                .setDefaultCredentialsProvider(proxies.credentials())
                .setRetryStrategy(retries)
                .addExecInterceptorAfter(ChainElement.RETRY.name(), "whole", this::readWhole)
                .disableContentCompression()
                .build()) {
            return client.execute(new HttpGet(address), this::content);
        } catch (ConnectException | UnknownHostException e) {
            throw unreachable("the server cannot be reached. Check the connection and the proxy settings.")
                    .withRemedy("Or check the address", "from");
        } catch (InterruptedIOException e) {
            throw unreachable("no full answer came within the limit of " + timeLimit.toSeconds() + " seconds, in "
                            + ATTEMPTS + " tries. Try again later.")
                    .withRemedy("Or allow longer", "timeout");
        } catch (IOException e) {
            throw new BadInputException(
                    "the transfer failed (" + e.getMessage() + "). Check any proxy settings, and try again.", e);
        }
    }

    /** Reads the answer within each try, so that one that stalls or is cut short is asked for again. */
    private ClassicHttpResponse readWhole(ClassicHttpRequest request, ExecChain.Scope scope, ExecChain chain)
            throws IOException, HttpException {
        long deadline = System.nanoTime() + timeLimit.toNanos();
        if (secure && !scope.route.getTargetHost().getSchemeName().equals("https")) {
            throw new BadInputException("the server redirects from https to plain http.")
                    .withRemedy("Check the address", "from");
        }
        ClassicHttpResponse response = chain.proceed(request, scope);
        try {
            HttpEntity entity = response.getEntity();
            InputStream content = entity == null ? InputStream.nullInputStream() : entity.getContent();
            InputStream timed = new ProxyInputStream(content) {
                @Override
                protected void afterRead(int read) throws IOException {
                    if (System.nanoTime() > deadline) {
                        throw new SocketTimeoutException();
                    }
                }
            };
            byte[] body = timed.readNBytes((MAX_MEGABYTES << 20) + 1);
            if (body.length > MAX_MEGABYTES << 20) {
                throw new BadInputException("the answer is past the limit of " + MAX_MEGABYTES + " MB for a table.")
                        .withRemedy("Check the address", "from");
            }
            response.setEntity(new ByteArrayEntity(body, null));
            return response;
        } finally {
            scope.execRuntime.discardEndpoint();
        }
    }

    private byte[] content(ClassicHttpResponse response) throws IOException {
        int code = response.getCode();
        String answered = "the server answered " + code;
        if (code == 200) {
            return EntityUtils.toByteArray(response.getEntity());
        } else if (code == 407) {
            throw unreachable(
                    "the proxy asks for a name and password, or refuses those given (407). Put them in its variable, as in https_proxy=http://NAME:PASSWORD@HOST:PORT.");
        } else if (retries.wait(response) > LONGEST_WAIT_SECONDS) {
            throw unreachable(answered + ", and asks for a wait of " + retries.wait(response)
                    + " seconds. Try again after that.");
        } else if (code >= 500 || code == 429) {
            throw new BadInputException(answered + ". Try again later.");
        }
        boolean absent = code == 404 || code == 410;
        throw BadInputException.of(Note.failure(
                        absent ? Downloader.ABSENT : "download-refused",
                        answered + (absent ? ". Check the table's id." : ", refusing the request. Try again later.")))
                .withRemedy("Or check the address", "from");
    }

    private static BadInputException unreachable(String reason) {
        return BadInputException.of(Note.failure(UNREACHABLE, reason));
    }
}

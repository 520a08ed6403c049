package org.lifecurve.io.internal.download;

import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hc.client5.http.auth.CredentialsProvider;
import org.apache.hc.client5.http.impl.auth.CredentialsProviderBuilder;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;

/** The usual proxy variables, in either letter case, and where none applies Java's own proxy properties. */
final class Proxies extends SystemDefaultRoutePlanner {
    private final Map<String, String> environment;
    private final CredentialsProviderBuilder credentials = CredentialsProviderBuilder.create();

    /** Only the proxy's challenge, and no server's, is answered with the name and password in the proxy's address. */
    Proxies(String scheme, Map<String, String> environment) {
        super(ProxySelector.getDefault());
        this.environment = environment;
        find(scheme).filter(proxy -> proxy.getUserInfo() != null).ifPresent(proxy -> {
            String[] parts = proxy.getUserInfo().split(":", 2);
            credentials.add(host(proxy), parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
        });
    }

    CredentialsProvider credentials() {
        return credentials.build();
    }

    @Override
    protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context) throws HttpException {
        Optional<URI> proxy = find(target.getSchemeName());
        return isExempt(target) ? null : proxy.isPresent() ? host(proxy.get()) : super.determineProxy(target, context);
    }

    private static HttpHost host(URI proxy) {
        int usual = proxy.getScheme().equals("https") ? 443 : 80;
        return new HttpHost(proxy.getScheme(), proxy.getHost(), proxy.getPort() < 0 ? usual : proxy.getPort());
    }

    private Optional<URI> find(String scheme) {
        return variable(scheme + "_proxy").or(() -> variable("all_proxy")).map(value -> parse(scheme, value));
    }

    private boolean isExempt(HttpHost address) {
        String host = address.getHostName().toLowerCase(Locale.ROOT);
        String exempt = variable("no_proxy").orElse("").toLowerCase(Locale.ROOT);
        List<String> names = List.of("*", host, host + ":" + address.getPort());
        return Arrays.stream(exempt.split("[,\\s]+"))
                .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry -> names.contains(entry) || (!entry.isEmpty() && host.endsWith("." + entry)));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))
                .map(key -> environment.getOrDefault(key, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    // The value may hold a password, so the message never repeats it.
    private static URI parse(String scheme, String value) {
        BadInputException unusable = new BadInputException(
                "the proxy in " + scheme + "_proxy or all_proxy is not usable. Write it as http://HOST:PORT.");
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (proxy.getHost() == null || !proxy.getScheme().matches("https?")) {
                throw unusable;
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw unusable;
        }
    }
}

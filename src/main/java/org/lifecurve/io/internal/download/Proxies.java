package org.lifecurve.io.internal.download;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;

/** The usual proxy variables, in either letter case, and where none applies Java's own proxy properties. */
final class Proxies extends ProxySelector {
    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public List<Proxy> select(URI address) {
        if (isExempt(address)) {
            return List.of(Proxy.NO_PROXY);
        }
        return find(address.getScheme())
                .map(proxy ->
                        InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()))
                .map(socket -> List.of(new Proxy(Proxy.Type.HTTP, socket)))
                .orElseGet(() -> ProxySelector.getDefault().select(address));
    }

    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException cause) {
        // There is no second proxy to try, and the download reports the failure itself.
    }

    /** Answers a proxy's challenge, and no server's, with the name and password in the proxy's address. */
    Optional<Authenticator> findAuthenticator(String scheme) {
        return find(scheme).map(URI::getUserInfo).map(user -> new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                String[] parts = user.split(":", 2);
                return getRequestorType() == RequestorType.PROXY && parts.length == 2
                        ? new PasswordAuthentication(parts[0], parts[1].toCharArray())
                        : null;
            }
        });
    }

    Optional<URI> find(String scheme) {
        return variable(scheme + "_proxy").or(() -> variable("all_proxy")).map(value -> parse(scheme, value));
    }

    private boolean isExempt(URI address) {
        String host = address.getHost().toLowerCase(Locale.ROOT);
        return Arrays.stream(
                        variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry -> entry.equals("*")
                        || entry.equals(host)
                        || entry.equals(host + ":" + address.getPort())
                        || (!entry.isEmpty() && host.endsWith("." + entry)));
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
            if (proxy.getHost() == null || !proxy.getScheme().startsWith("http")) {
                throw unusable;
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw unusable;
        }
    }
}

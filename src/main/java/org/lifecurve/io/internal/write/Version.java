package org.lifecurve.io.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version that the build stamped into the jar. */
public final class Version {
    private Version() {}

    public static String current() {
        try (InputStream stamp = Version.class.getResourceAsStream("/org/lifecurve/version.properties")) {
            Properties properties = new Properties();
            properties.load(stamp);
            return properties.getProperty("version", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.waylark.scanner.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads files that are packed in the scanner's JAR. */
public final class Resources {
    private Resources() {}

    public static byte[] read(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/dev/waylark/scanner/" + path)) {
            if (in == null) {
                throw new IllegalStateException("The scanner was built without " + path);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.waylark.toolkit.internal.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files as {@code text/uri-list}. */
public final class UriList {
    private static final String SCHEME = "file:";

    private UriList() {}

    public static byte[] encode(List<Path> files) {
        StringBuilder list = new StringBuilder();
        for (Path file : files) {
            list.append(file.toAbsolutePath().toUri().toASCIIString()).append("\r\n");
        }
        return list.toString().getBytes(UTF_8);
    }

    /** The local files of a list. Comments, other schemes, other hosts and malformed lines are left out. */
    public static List<Path> decode(byte[] list) {
        List<Path> files = new ArrayList<>();
        // Latin-1 keeps the bytes, since a file's name need not be text in any encoding.
        for (String line : new String(list, ISO_8859_1).split("[\r\n\0]+", -1)) {
            String path = localPath(line);
            if (path != null) {
                try {
                    files.add(Path.of(URI.create("file://" + escape(path))));
                } catch (IllegalArgumentException malformed) {
                    // The other files are still worth having.
                }
            }
        }
        return List.copyOf(files);
    }

    private static @Nullable String localPath(String line) {
        if (!line.regionMatches(true, 0, SCHEME + "/", 0, SCHEME.length() + 1)) {
            return null;
        }
        String rest = line.substring(SCHEME.length());
        if (!rest.startsWith("//")) {
            return rest;
        }
        int path = rest.indexOf('/', 2);
        return path >= 0 && isThisHost(rest.substring(2, path)) ? rest.substring(path) : null;
    }

    private static boolean isThisHost(String host) {
        try {
            return host.isEmpty()
                    || host.equalsIgnoreCase("localhost")
                    || host.equalsIgnoreCase(Files.readString(Path.of("/proc/sys/kernel/hostname"))
                            .strip());
        } catch (IOException unknown) {
            return false;
        }
    }

    /** Many programs send spaces, bare percent signs and raw UTF-8, which a URI may not hold. */
    private static String escape(String path) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < path.length(); i++) {
            char next = path.charAt(i);
            boolean isEscape = next == '%'
                    && i + 2 < path.length()
                    && HexFormat.isHexDigit(path.charAt(i + 1))
                    && HexFormat.isHexDigit(path.charAt(i + 2));
            if (isEscape || next == '/' || (next < 0x80 && Character.isLetterOrDigit(next))) {
                escaped.append(next);
            } else {
                escaped.append('%').append(HexFormat.of().toHexDigits((byte) next));
            }
        }
        return escaped.toString();
    }
}

package dev.waylark.scanner.xml;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.model.Location;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;

/** Gathers what is wrong, so that one run reports more than the first mistake. */
public final class Problems {
    private static final int SHOWN = 20;
    private static final int QUOTED = 60;

    private final List<String> lines = new ArrayList<>();

    public void add(Location location, String cause) {
        add(location + ": " + cause);
    }

    public void add(String line) {
        if (lines.size() == SHOWN) {
            lines.add("stopped after " + SHOWN + " problems");
            throwIfAny();
        }
        lines.add(line);
    }

    public void addAll(ScanException failure) {
        String.valueOf(failure.getMessage()).lines().forEach(this::add);
    }

    public void throwIfAny() {
        if (!lines.isEmpty()) {
            throw new ScanException(String.join("\n", lines));
        }
    }

    /** Quotes text from a file so that it can neither flood nor steer a terminal. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    /** Says why a file operation failed; several of the JDK's exceptions give nothing but the path. */
    public static String reason(IOException failure) {
        return switch (failure) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case FileSystemLoopException e -> e.getFile() + " links back to a folder above it";
            case FileAlreadyExistsException e -> e.getFile() + " is not a folder";
            case FileSystemException e when e.getReason() != null -> e.getReason();
            default -> String.valueOf(failure.getMessage());
        };
    }
}

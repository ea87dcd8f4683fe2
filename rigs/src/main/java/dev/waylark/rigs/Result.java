package dev.waylark.rigs;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How one test of a feature went on one compositor: a line in the file that {@code waylark.test.results} names. */
record Result(String feature, String compositor, Verdict verdict, String test, String reason) {
    static final String SCRIPTED = "Scripted";

    private static final String FILE = "waylark.test.results";

    enum Verdict {
        PASSED,
        FAILED,
        /** The compositor lacks a protocol. */
        NOT_OFFERED,
        /** The compositor, or our way of driving it, cannot show this. */
        NOT_SHOWN
    }

    static boolean isWanted() {
        return System.getProperty(FILE) != null;
    }

    static Result parse(String line) {
        String[] fields = line.split("\t", -1);
        return new Result(fields[0], fields[1], Verdict.valueOf(fields[2]), fields[3], fields[4]);
    }

    String line() {
        return String.join("\t", feature, compositor, verdict.name(), test, reason);
    }

    void append() {
        if (!isWanted()) {
            return;
        }
        try {
            Files.writeString(Path.of(System.getProperty(FILE)), line() + "\n", CREATE, APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.waylark.scanner.files;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.Problems;
import dev.waylark.scanner.xml.ProtocolParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the files and folders that a user names into protocols. */
public final class InputFiles {
    private InputFiles() {}

    /** Reads each file once, however often it is named, and reports the problems of all. */
    public static List<Protocol> read(List<Path> inputs, Consumer<? super String> warnings) {
        var problems = new Problems();
        List<Protocol> protocols = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path file :
                inputs.stream().flatMap(input -> expand(input).stream()).toList()) {
            if (seen.add(file.toAbsolutePath().normalize())) {
                try {
                    protocols.add(ProtocolParser.parse(file, warnings));
                } catch (ScanException e) {
                    problems.addAll(e);
                }
            }
        }
        problems.throwIfAny();
        if (protocols.isEmpty()) {
            throw new ScanException(
                    inputs.stream().map(Path::toString).collect(Collectors.joining(", ", "no protocol XML in [", "]")));
        }
        return protocols;
    }

    /** Lists the XML that a path stands for. A {@code pom.xml} is left out even when named, as a shell pattern does. */
    public static List<Path> expand(Path input) {
        if (!Files.isDirectory(input)) {
            return input.endsWith("pom.xml") ? List.of() : List.of(input);
        }
        try (Stream<Path> below = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
            return below.filter(file -> isProtocol(input, file)).sorted().toList();
        } catch (IOException e) {
            throw unreadable(input, e);
        } catch (UncheckedIOException e) {
            throw unreadable(input, e.getCause() == null ? new IOException(e) : e.getCause());
        }
    }

    /** Hidden files are editors' and archivers' litter, and {@code target} holds a build's own XML. */
    private static boolean isProtocol(Path folder, Path file) {
        for (Path part : folder.relativize(file)) {
            String name = part.toString();
            if (name.startsWith(".") || name.equals("target") || name.equals("pom.xml")) {
                return false;
            }
        }
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xml") && Files.isRegularFile(file);
    }

    private static ScanException unreadable(Path folder, IOException cause) {
        return new ScanException(folder + ": cannot be read: " + Problems.reason(cause), cause);
    }
}

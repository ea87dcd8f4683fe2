package dev.waylark.scanner.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.xml.Problems;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Writes a set of files. Each goes to a temporary name first, and none takes its real name until all are written, so a
 * full disk or a protected folder leaves things as they were.
 */
public final class OutputFolder {
    private final List<Path> created = new ArrayList<>();
    private final Map<Path, Path> renames = new LinkedHashMap<>();

    private OutputFolder() {}

    /** Writes texts by relative path. Unchanged files keep their time stamps, which spares the compiler. */
    public static List<Path> write(Path folder, SortedMap<String, String> texts) {
        var output = new OutputFolder();
        Path current = folder;
        try {
            output.createFolder(folder.toAbsolutePath());
            for (var text : texts.entrySet()) {
                current = folder.resolve(text.getKey());
                output.stage(current.toAbsolutePath(), text.getValue().getBytes(UTF_8));
            }
            for (var rename : output.renames.entrySet()) {
                current = rename.getValue();
                Files.move(rename.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            output.undo(e);
            throw new ScanException(current + ": cannot be written: " + Problems.reason(e), e);
        }
        return texts.keySet().stream().map(folder::resolve).toList();
    }

    private void stage(Path file, byte[] content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "a folder has that name");
        }
        if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
            return;
        }
        createFolder(file.resolveSibling(""));
        Path temporary = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        created.add(temporary);
        Files.write(temporary, content);
        renames.put(temporary, file);
    }

    private void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            createFolder(folder.resolveSibling(""));
            created.add(Files.createDirectories(folder));
        }
    }

    private void undo(IOException failure) {
        for (Path path : created.reversed()) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                failure.addSuppressed(e);
            }
        }
    }
}

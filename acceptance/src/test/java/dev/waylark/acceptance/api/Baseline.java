package dev.waylark.acceptance.api;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What every artifact exports at one time.
 *
 * @param files each artifact's {@link ApiText}, by the name of its file
 */
record Baseline(SortedMap<String, String> files) {
    static Baseline ofBuild() throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        for (Artifact artifact : Artifact.ALL) {
            files.put(artifact.id() + ".txt", ApiText.of(artifact));
        }
        return new Baseline(files);
    }

    static Baseline read(Path folder) {
        SortedMap<String, String> files = new TreeMap<>();
        Folders.find(folder, ".txt")
                .forEach(file -> files.put(file.getFileName().toString(), Folders.read(file)));
        return new Baseline(files);
    }

    void write(Path folder) {
        files.forEach((name, text) -> Folders.write(folder.resolve(name), text));
    }

    String text() {
        return String.join("", files.values());
    }

    /** What a later API breaks, for programs that were written against this one. */
    List<String> brokenBy(Baseline later, Path scratch) throws IOException {
        // The comparison takes seconds, and most changes leave the API as it is.
        return equals(later) ? List.of() : Breaks.between(text(), later.text(), scratch);
    }

    /** The lines that a later API does not have word for word, in the same artifact and under the same type. */
    List<String> linesLostBy(Baseline later) {
        Set<String> lost = placedLines();
        lost.removeAll(later.placedLines());
        return new ArrayList<>(lost);
    }

    private Set<String> placedLines() {
        Set<String> placed = new LinkedHashSet<>();
        files.forEach((name, text) -> {
            String type = "";
            for (String line : text.lines().toList()) {
                if (line.startsWith(" ")) {
                    placed.add(name + ": " + type + ": " + line.strip());
                } else {
                    type = ApiText.typeName(line);
                    placed.add(name + ": " + line);
                }
            }
        });
        return placed;
    }
}

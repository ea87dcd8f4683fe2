package dev.waylark.toolkit.internal.cursor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Finds a cursor among the installed themes, where X and Wayland programs have always looked. */
final class ThemeFolders {
    private static final long LARGEST_CURSOR_BYTES = 64 << 20;
    private static final long LARGEST_INDEX_BYTES = 1 << 20;

    /** Bounds a chain of inheritance. */
    private static final int MOST_THEMES = 32;

    private final List<String> roots = new ArrayList<>();

    ThemeFolders(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", "");
        String data = environment.getOrDefault("XDG_DATA_HOME", "");
        String path = environment.get("XCURSOR_PATH");
        if (path == null) {
            String shared = environment.getOrDefault("XDG_DATA_DIRS", "").replaceAll("[^:]+", "$0/icons");
            path = (data.startsWith("/") ? data : "~/.local/share") + "/icons:~/.icons:" + shared
                    + ":/usr/share/icons:/usr/share/pixmaps:~/.cursors:/usr/share/cursors/xorg-x11";
        }
        for (String root : path.split(":", -1)) {
            if (!root.isEmpty()) {
                roots.add(root.startsWith("~") ? home + root.substring(1) : root);
            }
        }
    }

    /** The folders that hold a theme's cursors, then those of the themes that it inherits from, then the default's. */
    List<Path> of(@Nullable String theme) {
        Set<String> seen = new HashSet<>();
        List<Path> folders = new ArrayList<>();
        if (theme != null) {
            collect(theme, seen, folders);
        }
        collect("default", seen, folders);
        return folders;
    }

    /** The frames of the first sound file of that name. */
    static List<CursorImage> read(List<Path> folders, String cursor, int size) {
        for (Path folder : folders) {
            List<CursorImage> frames =
                    XcursorFile.read(ByteBuffer.wrap(bytes(folder, cursor, LARGEST_CURSOR_BYTES)), size);
            if (!frames.isEmpty()) {
                return frames;
            }
        }
        return List.of();
    }

    /** The themes that an {@code index.theme} names as its parents. */
    static List<String> parents(String index) {
        for (String line : index.split("\n", -1)) {
            int equals = line.indexOf('=');
            if (equals > 0 && line.substring(0, equals).strip().equals("Inherits")) {
                List<String> parents = new ArrayList<>();
                for (var names = new StringTokenizer(line.substring(equals + 1), ",;: \t\r"); names.hasMoreTokens(); ) {
                    parents.add(names.nextToken());
                }
                return parents;
            }
        }
        return List.of();
    }

    private void collect(String theme, Set<String> seen, List<Path> folders) {
        if (seen.size() >= MOST_THEMES || !seen.add(theme)) {
            return;
        }
        List<String> parents = List.of();
        for (String root : roots) {
            try {
                Path folder = Path.of(root, theme);
                if (Files.isDirectory(folder.resolve("cursors"))) {
                    folders.add(folder.resolve("cursors"));
                }
                if (parents.isEmpty()) {
                    parents = parents(new String(bytes(folder, "index.theme", LARGEST_INDEX_BYTES), UTF_8));
                }
            } catch (InvalidPathException noSuchFolder) {
                // No theme can be there.
            }
        }
        for (String parent : parents) {
            collect(parent, seen, folders);
        }
    }

    /** Empty unless it is a readable file within the limit. A pipe of that name would never end. */
    private static byte[] bytes(Path folder, String name, long limit) {
        try {
            Path file = folder.resolve(name);
            return Files.isRegularFile(file) && Files.size(file) <= limit ? Files.readAllBytes(file) : new byte[0];
        } catch (IOException | InvalidPathException unreadable) {
            return new byte[0];
        }
    }
}

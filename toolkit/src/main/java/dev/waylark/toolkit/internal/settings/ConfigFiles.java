package dev.waylark.toolkit.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files in the user's and the system's configuration folders. One that cannot be read counts as empty. */
final class ConfigFiles {
    private static final int LARGEST = 16 << 20;

    /** The weakest comes first. */
    private final List<String> folders = new ArrayList<>();

    ConfigFiles(Map<String, String> environment) {
        for (String folder :
                environment.getOrDefault("XDG_CONFIG_DIRS", "/etc/xdg").split(":", -1)) {
            if (folder.startsWith("/")) {
                folders.addFirst(folder);
            }
        }
        String own = environment.getOrDefault("XDG_CONFIG_HOME", "");
        folders.add(own.startsWith("/") ? own : environment.getOrDefault("HOME", "") + "/.config");
    }

    byte[] usersOwn(String name) {
        return read(new File(folders.getLast(), name));
    }

    /** The entries of a key file, from all folders together, under names such as {@code [Mouse]cursorSize}. */
    Map<String, String> entries(String name) {
        Map<String, String> entries = new HashMap<>();
        for (String folder : folders) {
            String group = "";
            for (String raw : new String(read(new File(folder, name)), UTF_8).split("\n", -1)) {
                String line = raw.strip();
                int equals = line.indexOf('=');
                if (line.startsWith("[")) {
                    group = line;
                } else if (equals > 0) {
                    entries.put(
                            group + line.substring(0, equals).strip(),
                            line.substring(equals + 1).strip());
                }
            }
        }
        return entries;
    }

    private static byte[] read(File file) {
        // Opening a pipe would never return.
        if (!file.isFile()) {
            return new byte[0];
        }
        try (InputStream in = new FileInputStream(file)) {
            return in.readNBytes(LARGEST);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}

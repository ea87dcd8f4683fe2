package dev.waylark.toolkit.gamepad;

import static java.lang.System.Logger.Level.WARNING;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.internal.evdev.DeviceInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mappings in force. The user's, from the environment, are for the gamepad in their hands, so they come first. */
final class MappingStore {
    private final SdlMappings users = new SdlMappings();
    private final SdlMappings programs = new SdlMappings();

    MappingStore() {
        String file = System.getenv().getOrDefault("SDL_GAMECONTROLLERCONFIG_FILE", "");
        try {
            if (!file.isEmpty()) {
                add(users, new String(Files.readAllBytes(Path.of(file)), UTF_8));
            }
        } catch (IOException | InvalidPathException unreadable) {
            warn("Cannot read the gamepad mappings that SDL_GAMECONTROLLERCONFIG_FILE names: " + unreadable);
        }
        add(users, System.getenv().getOrDefault("SDL_GAMECONTROLLERCONFIG", ""));
    }

    void add(String text) {
        add(programs, text);
    }

    @Nullable
    List<SdlBinding> find(DeviceInfo device) {
        List<SdlBinding> bindings = users.find(device);
        return bindings != null ? bindings : programs.find(device);
    }

    private static void add(SdlMappings mappings, String text) {
        List<String> bad = mappings.add(text);
        if (!bad.isEmpty()) {
            warn("Left out " + bad.size() + " of the gamepad mappings. Each line needs a GUID of 32 digits, a name"
                    + " and pairs such as a:b0, with commas between. The first was: " + bad.getFirst());
        }
    }

    private static void warn(String message) {
        System.getLogger("dev.waylark").log(WARNING, message);
    }
}

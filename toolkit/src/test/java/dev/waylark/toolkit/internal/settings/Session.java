package dev.waylark.toolkit.internal.settings;

import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A private home and a private session bus, which starts no services. */
public final class Session implements AutoCloseable {
    public final Map<String, String> environment = new HashMap<>();
    public final String address;
    private final Path home;
    private final Child bus;

    public Session(Path home, String desktop) throws IOException {
        this.home = home;
        address = "unix:path=" + home.resolve("bus");
        environment.put("HOME", home.toString());
        environment.put("XDG_CONFIG_HOME", home.toString());
        environment.put("XDG_CONFIG_DIRS", home.resolve("system").toString());
        environment.put("XDG_CURRENT_DESKTOP", desktop);
        environment.put("DBUS_SESSION_BUS_ADDRESS", address);
        Path config = write(
                "bus.conf",
                "<busconfig><listen>" + address + "</listen><policy context='default'><allow own='*'/>"
                        + "<allow send_destination='*'/><allow receive_sender='*'/></policy></busconfig>");
        bus = Command.of("dbus-daemon", "--nofork", "--print-address", "--config-file=" + config)
                .start();
        bus.awaitOutput("\n");
    }

    /** Writes a configuration file. */
    public Path write(String name, String text) throws IOException {
        Path file = home.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** A program of this session. */
    Command command(String... arguments) {
        return Command.of(arguments)
                .environment(environment)
                .environment(Map.of("XDG_RUNTIME_DIR", home.resolve("run").toString(), "GSETTINGS_BACKEND", "dconf"));
    }

    @Override
    public void close() {
        bus.close();
    }
}

package dev.waylark.rigs;

import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.real.Installation;
import dev.waylark.testing.internal.real.RealCompositor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The packages that {@code ./waylark test} unpacks into the user's cache, in place of installing them. What the system
 * already has is not unpacked, so each file may be in either place. In the unstable root all is installed.
 */
public final class Unpacked implements Installation {
    private static final String LIBRARIES =
            "usr/lib/" + (System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86_64") + "-linux-gnu";

    /** The test kit finds this as a service. */
    public Unpacked() {}

    /** {@return whether the tests run in the Debian unstable root of {@code ./waylark desktops}} */
    public static boolean isUnstable() {
        return System.getenv("WAYLARK_UNSTABLE") != null;
    }

    @Override
    public Command program(String name) {
        Command command = Command.of(find("usr/bin/" + name).toString()).environment(environment());
        return name.equals("mutter") && !isUnstable()
                ? command.arguments("--mutter-plugin=" + library("mutter-11/plugins/libdefault.so"))
                : command;
    }

    @Override
    public boolean runsGnomeShell() {
        return isUnstable();
    }

    @Override
    public void started(RealCompositor compositor) {
        Census.started(compositor);
    }

    @Override
    public void stopped(RealCompositor compositor) {
        Census.stopped(compositor);
    }

    /** {@return the variables with which a process finds the libraries, their plugins and their data} */
    public static Map<String, String> environment() {
        var variables = new HashMap<String, String>();
        variables.put("GST_PLUGIN_SYSTEM_PATH", both(LIBRARIES + "/gstreamer-1.0"));
        variables.put("XDG_DATA_DIRS", both("usr/share"));
        variables.put("XDG_CONFIG_DIRS", both("etc/xdg"));
        variables.put("LD_LIBRARY_PATH", "");
        if (!isUnstable()) {
            Path libraries = folder().resolve(LIBRARIES);
            variables.put(
                    "LD_LIBRARY_PATH",
                    String.join(
                            ":",
                            libraries.toString(),
                            libraries + "/mutter-11",
                            libraries + "/pulseaudio",
                            folder().resolve(LIBRARIES.substring("usr/".length()))
                                    .toString()));
            variables.put("QT_PLUGIN_PATH", both(LIBRARIES + "/qt5/plugins"));
            variables.put("QML2_IMPORT_PATH", both(LIBRARIES + "/qt5/qml"));
            variables.put("PIPEWIRE_MODULE_DIR", library("pipewire-0.3").toString());
            variables.put("PIPEWIRE_CONFIG_DIR", find("usr/share/pipewire").toString());
            variables.put("SPA_PLUGIN_DIR", library("spa-0.2").toString());
        }
        return variables;
    }

    private static Path library(String name) {
        return find(LIBRARIES + "/" + name);
    }

    private static Path find(String file) {
        Path unpacked = folder().resolve(file);
        return Files.exists(unpacked) ? unpacked : Path.of("/", file);
    }

    private static String both(String file) {
        return (isUnstable() ? "" : folder().resolve(file) + ":") + "/" + file;
    }

    private static Path folder() {
        if (isUnstable()) {
            return Path.of("/");
        }
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        Path folder = Path.of(cache.isEmpty() ? home + "/.cache" : cache, "waylark", "compositors");
        if (!Files.exists(folder.resolve(".complete"))) {
            throw new IllegalStateException("Mutter and KWin are not in " + folder + "; ./waylark test unpacks them");
        }
        return folder;
    }
}

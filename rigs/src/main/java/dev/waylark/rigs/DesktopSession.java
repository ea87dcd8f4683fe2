package dev.waylark.rigs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compositor of a whole desktop. It shares a private home, settings and bus with the clients that it runs. */
public abstract sealed class DesktopSession extends RealCompositor permits Mutter, KWin {
    static final String SOCKET = "wayland-0";

    private @Nullable Bus bus;

    DesktopSession(Desktop desktop) {
        super(desktop, SOCKET);
    }

    /** {@return the session bus} It also stands in for the system bus, so that nothing reaches the machine's. */
    public final synchronized Bus bus() {
        if (bus == null) {
            bus = new Bus(this);
        }
        return bus;
    }

    @Override
    public final Map<String, String> environment() {
        var variables = new HashMap<>(super.environment());
        variables.putAll(session());
        return variables;
    }

    /** Writes a file, such as {@code kwinrc}, into the session's {@code XDG_CONFIG_HOME}. */
    final void configure(String file, String text) {
        folder.write(file, text.getBytes(UTF_8));
    }

    final Command program(String name) {
        return Unpacked.command(name).environment(session());
    }

    final void awaitName(String name) {
        awaitStartUp(() -> requireNonNull(bus).has(name) ? name : null);
    }

    private Map<String, String> session() {
        var variables = new HashMap<>(home());
        variables.put("DBUS_SESSION_BUS_ADDRESS", bus().address());
        variables.put("DBUS_SYSTEM_BUS_ADDRESS", bus().address());
        variables.put("XDG_CURRENT_DESKTOP", desktop() == Desktop.MUTTER ? "GNOME" : "KDE");
        variables.put("XDG_SESSION_TYPE", "wayland");
        variables.put("GSETTINGS_BACKEND", "keyfile");
        variables.put("GIO_USE_VFS", "local");
        variables.put("NO_AT_BRIDGE", "1");
        variables.put("GTK_A11Y", "none");
        return variables;
    }

    @Override
    void stop() {
        if (bus != null) {
            bus.close();
        }
        super.stop();
    }
}

package dev.waylark.testing.internal.real;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.testing.internal.process.Command;
import java.util.HashMap;
import java.util.Map;

/** A compositor of a whole desktop. It shares a private home, settings and bus with the clients that it runs. */
public abstract sealed class DesktopSession extends RealCompositor permits Mutter, KWin {
    static final String SOCKET = "wayland-0";

    DesktopSession(Desktop desktop) {
        super(desktop, SOCKET);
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
        return Installation.CURRENT.program(name).environment(session());
    }

    final void awaitName(String name) {
        awaitStartUp(() -> bus().has(name) ? name : null);
    }

    @Override
    final Map<String, String> session() {
        var variables = new HashMap<>(super.session());
        variables.put("XDG_CURRENT_DESKTOP", desktop() == Desktop.MUTTER ? "GNOME" : "KDE");
        variables.put("XDG_SESSION_TYPE", "wayland");
        variables.put("GSETTINGS_BACKEND", "keyfile");
        variables.put("GIO_USE_VFS", "local");
        variables.put("NO_AT_BRIDGE", "1");
        variables.put("GTK_A11Y", "none");
        return variables;
    }
}

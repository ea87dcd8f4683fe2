package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.output.Outputs;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a toolkit's roles share: the shell's globals, and the choice between them. */
public final class Shell {
    private final Globals globals;
    private final Surfaces surfaces;
    private final Outputs outputs;
    private final Frame.@Nullable Maker frames;
    private @Nullable XdgWmBase base;

    private record Pong(XdgWmBase base) implements XdgWmBase.Listener {
        @Override
        public void ping(int serial) {
            base.pong(serial);
        }
    }

    /** With no maker, a window has a frame only if the compositor draws one. */
    public Shell(Globals globals, Surfaces surfaces, Outputs outputs, Frame.@Nullable Maker frames) {
        this.globals = globals;
        this.surfaces = surfaces;
        this.outputs = outputs;
        this.frames = frames;
        if (frames != null && allowsFrames() && !globals.offers("zxdg_decoration_manager_v1")) {
            frames.prepare();
        }
    }

    /** The shared object, or {@code MissingGlobalException}. */
    public XdgWmBase xdgWmBase() {
        if (base == null || base.isClosed()) {
            base = globals.get(XdgWmBase.INTERFACE, 7);
            base.setListener(new Pong(base));
        }
        return base;
    }

    public void close() {
        if (frames != null) {
            frames.close();
        }
    }

    /** The monitor that a fullscreen surface is on, as far as we can tell. */
    @Nullable
    Monitor likelyMonitor(Surface surface, @Nullable Monitor wanted) {
        List<Monitor> monitors = surface.monitors().isEmpty() ? outputs.snapshot() : surface.monitors();
        return wanted != null && !wanted.isRemoved() ? wanted : monitors.isEmpty() ? null : monitors.getFirst();
    }

    Showing show(Toplevel window) {
        if (!globals.offers("xdg_wm_base") && globals.offers("zwp_fullscreen_shell_v1")) {
            return new KioskShowing(window, globals.get(ZwpFullscreenShellV1.INTERFACE, 1), surfaces, outputs);
        }
        return new XdgShowing(window, xdgWmBase(), globals, allowsFrames() ? frames : null);
    }

    /** The property is named after the library that once drew the frame. */
    private static boolean allowsFrames() {
        return !"false".equals(System.getProperty("waylark.libdecor"));
    }
}

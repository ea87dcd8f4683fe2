package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.protocol.xdgtoplevelicon.v1.XdgToplevelIconManagerV1;
import dev.waylark.protocol.xdgtoplevelicon.v1.XdgToplevelIconV1;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.Argb;
import dev.waylark.toolkit.internal.loop.Globals;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** An icon, kept so that it can be set again when its window comes back from hiding. */
public final class WindowIcon {
    public static final String MANAGER = "xdg_toplevel_icon_manager_v1";

    private final XdgToplevelIconManagerV1 manager;
    private final XdgToplevelIconV1 icon;
    private @Nullable ShmBuffer buffer;

    private WindowIcon(Globals globals) {
        manager = globals.get(XdgToplevelIconManagerV1.INTERFACE, 1);
        icon = manager.createIcon();
    }

    public static WindowIcon named(Globals globals, String name) {
        WindowIcon result = new WindowIcon(globals);
        result.icon.setName(name);
        return result;
    }

    public static WindowIcon of(Globals globals, int size, int[] argb) {
        ShmBuffer buffer = ShmBuffer.create(globals.shm(), size, size, WlShm.Format.ARGB8888);
        Argb.premultiply(MemorySegment.ofArray(argb), buffer.pixels());
        WindowIcon result = new WindowIcon(globals);
        result.buffer = buffer;
        result.icon.addBuffer(buffer.wlBuffer(), 1);
        return result;
    }

    void setOn(XdgToplevel toplevel) {
        manager.setIcon(toplevel, icon);
    }

    /** The buffer must outlive the icon. */
    void close() {
        icon.close();
        if (buffer != null) {
            buffer.close();
        }
    }
}

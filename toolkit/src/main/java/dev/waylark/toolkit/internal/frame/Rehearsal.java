package dev.waylark.toolkit.internal.frame;

import dev.waylark.internal.preload.Preload;
import dev.waylark.protocol.wayland.WlSubcompositor;
import dev.waylark.protocol.wayland.WlSubsurface;
import dev.waylark.protocol.xdgshell.XdgToplevel.WmCapabilities;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.input.Sinks;
import dev.waylark.toolkit.internal.settings.DesktopSettings;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Does what is slow about a process's first frame on a spare core, while the toolkit starts and its first window is
 * made: it loads the classes, and computes the likeliest shadows. The frame still appears in the same commit as the
 * content. Nothing depends on this, since what it has not done yet is done when needed.
 */
final class Rehearsal implements Runnable {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private Rehearsal() {}

    static void start() {
        if (!STARTED.getAndSet(true)) {
            Preload.start("waylark-frame", new Rehearsal());
        }
    }

    /** In the order in which a window needs them. */
    @Override
    public void run() {
        DesktopSettings.preload();
        link(Frames.class, WindowFrame.class, Strips.class, Strip.class, WlSubcompositor.class, WlSubsurface.class);
        link(FrameInput.class, Contact.class, Sinks.class);
        var _ = WmCapabilities.MAXIMIZE;
        Layout layout = new Layout(120, 1, Form.FLOATING, 0, ":close", List.of(Part.CLOSE));
        Painter painter = new Painter();
        painter.top(new Look(layout, Extent.UNIT, Palette.LIGHT, false), null, Part.NOTHING, false);
        painter.top(new Look(layout, Extent.UNIT, Palette.LIGHT, true), null, Part.NOTHING, false);
    }

    /** Reflection has the JVM verify a class without initialising it, which two threads could deadlock over. */
    private static void link(Class<?>... types) {
        for (Class<?> type : types) {
            for (Class<?> member : type.getNestMembers()) {
                var _ = member.getDeclaredConstructors();
            }
        }
    }
}

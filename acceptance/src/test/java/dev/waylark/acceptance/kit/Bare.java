package dev.waylark.acceptance.kit;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.viewporter.WpViewporter;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlShmPool;
import dev.waylark.protocol.wayland.WlSubcompositor;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.DrivenStep;
import dev.waylark.testing.TestDesktop;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A client without the toolkit, which can do what the toolkit never would. */
final class Bare implements AutoCloseable {
    final Display display;
    final XdgWmBase shell;
    final WlSubcompositor subcompositor;
    final WlSurface surface;

    private final WlCompositor compositor;
    private final DrivenStep step;

    Bare(TestDesktop desktop) {
        display = Display.connect(desktop.socket());
        compositor = display.bind(WlCompositor.INTERFACE, 6);
        subcompositor = display.bind(WlSubcompositor.INTERFACE, 1);
        shell = display.bind(XdgWmBase.INTERFACE, 2);
        surface = newSurface();
        step = desktop.drive(display::poll);
    }

    WlSurface newSurface() {
        return compositor.createSurface();
    }

    WpViewport viewport(WlSurface target) {
        return display.bind(WpViewporter.INTERFACE, 1).getViewport(target);
    }

    XdgSurface xdgSurface() {
        return shell.getXdgSurface(surface);
    }

    /** Returns once the first configure is acknowledged. */
    XdgToplevel becomeWindow(WlSurface target) {
        XdgSurface window = shell.getXdgSurface(target);
        boolean[] configured = {false};
        window.setListener(new XdgSurface.Listener() {
            @Override
            public void configure(int serial) {
                window.ackConfigure(serial);
                configured[0] = true;
            }
        });
        XdgToplevel toplevel = window.getToplevel();
        target.commit();
        while (!configured[0]) {
            display.dispatch();
        }
        return toplevel;
    }

    /** Commits a buffer whose quarters have the colours, in the order of reading. */
    void show(WlSurface target, int width, int height, int... quarters) {
        var pixels = ByteBuffer.allocate(4 * width * height).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < width * height; i++) {
            pixels.putInt(quarters[(2 * (2 * (i / width) / height) + 2 * (i % width) / width) % quarters.length]);
        }
        try (var file = Descriptor.memory(pixels.array());
                Fd fd = Fd.duplicate(file.number())) {
            WlShmPool pool = display.bind(WlShm.INTERFACE, 1).createPool(fd, pixels.capacity());
            target.attach(pool.createBuffer(0, width, height, 4 * width, WlShm.Format.ARGB8888), 0, 0);
        }
        target.damage(0, 0, 1000, 1000);
        target.commit();
    }

    @Override
    public void close() {
        step.close();
        display.close();
    }
}

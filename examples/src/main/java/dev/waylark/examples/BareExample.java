package dev.waylark.examples;

import dev.waylark.Display;
import dev.waylark.examples.launch.Frames;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.shm.ShmPool;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;

/** A window on the protocol API alone, without the toolkit: a scrolling chequerboard, paced by frame callbacks. */
public final class BareExample {
    static final int LIGHT = 0xffe9c46a;
    static final int DARK = 0xff2a9d8f;

    private final WlSurface surface;
    private final ShmPool pool;
    private int width = 320;
    private int height = 240;
    private boolean started;
    private boolean running = true;
    private long framesLeft;

    private BareExample(Display display, long frames) {
        framesLeft = frames;
        surface = display.bind(WlCompositor.INTERFACE, 4).createSurface();
        pool = ShmPool.create(display.bind(WlShm.INTERFACE, 1), width * height * 4);
    }

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Display display = Display.connect()) {
            BareExample example = new BareExample(display, frames);
            example.map(display.bind(XdgWmBase.INTERFACE, 2));
            while (example.running) {
                display.dispatch();
            }
        }
    }

    private void map(XdgWmBase shell) {
        shell.setListener(new XdgWmBase.Listener() {
            @Override
            public void ping(int serial) {
                shell.pong(serial);
            }
        });
        XdgSurface xdgSurface = shell.getXdgSurface(surface);
        xdgSurface.setListener(new XdgSurface.Listener() {
            @Override
            public void configure(int serial) {
                xdgSurface.ackConfigure(serial);
                if (!started) {
                    started = true;
                    draw();
                }
            }
        });
        XdgToplevel toplevel = xdgSurface.getToplevel();
        toplevel.setListener(new XdgToplevel.Listener() {
            @Override
            public void configure(int newWidth, int newHeight, ByteBuffer states) {
                width = newWidth > 0 ? newWidth : width;
                height = newHeight > 0 ? newHeight : height;
            }

            @Override
            public void close() {
                running = false;
            }
        });
        toplevel.setTitle("Bare protocol");
        surface.commit();
    }

    private void draw() {
        if (framesLeft-- == 0) {
            running = false;
            return;
        }
        // The pool hands a buffer's room out again only after the compositor has released it.
        try (ShmBuffer buffer = pool.allocate(width, height, WlShm.Format.XRGB8888)) {
            MemorySegment pixels = buffer.pixels();
            int shift = (int) (framesLeft & 63);
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    int colour = (((x + shift) ^ y) & 32) == 0 ? LIGHT : DARK;
                    pixels.set(ValueLayout.JAVA_INT, (long) y * buffer.stride() + x * 4L, colour);
                }
            }
            buffer.attachTo(surface);
            surface.damage(0, 0, width, height);
            surface.frame().onEvent(done -> draw());
            surface.commit();
        }
    }
}

package dev.waylark.toolkit.internal.prompt;

import dev.waylark.WaylandException;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Window;
import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** A window that can be used from the prompt, because each call goes to the toolkit's thread and waits. */
public final class LiveWindow implements AutoCloseable {
    private final PromptLoop loop;
    private final Window window;
    private Consumer<? super Graphics2D> painter = _ -> {};

    LiveWindow(PromptLoop loop, Window window) {
        this.loop = loop;
        this.window = window;
        window.addListener(new SurfaceListener() {
            @Override
            public void resized(AppSurface surface) {
                repaint();
            }

            @Override
            public void closeRequested(AppSurface surface) {
                surface.close();
            }
        });
        repaint();
    }

    /** Paints now, and again after each resize. A painter that throws is not kept. */
    public void draw(Consumer<? super Graphics2D> newPainter) {
        run(w -> {
            w.java2d().paint(newPainter);
            painter = newPainter;
        });
    }

    /** Paints again, after you change a variable that the painter reads. */
    public void repaint() {
        run(_ -> draw(painter));
    }

    /** Sets the text in the title bar. */
    public void setTitle(String title) {
        run(w -> w.setTitle(title));
    }

    /** Asks for a size. The compositor has the last word. */
    public void setSize(int width, int height) {
        run(w -> w.setSize(width, height));
    }

    /** Gives the width, in the units that a painter draws in. */
    public int width() {
        return call(Window::width);
    }

    /** Gives the height, in the units that a painter draws in. */
    public int height() {
        return call(Window::height);
    }

    /** Gives the protocol object under the window. The toolkit listens to it, so leave its handler alone. */
    public WlSurface wlSurface() {
        return window.wlSurface();
    }

    /** Runs a function on the real window, on the toolkit's thread, and gives its result. */
    public <T> T call(Function<? super Window, T> task) {
        return loop.call(_ -> task.apply(window));
    }

    /** Runs a task on the real window, on the toolkit's thread, and waits for it. */
    public void run(Consumer<? super Window> task) {
        call(w -> {
            task.accept(w);
            return true;
        });
    }

    /** Saves the drawing alone as a PNG file, which needs nothing from the compositor. */
    public Path save(String file) throws IOException {
        return Pictures.save(file, call(w -> Pictures.ofDrawing(w, painter)));
    }

    /** Closes the window. */
    @Override
    public void close() {
        run(Window::close);
    }

    @Override
    public String toString() {
        try {
            return call(Window::toString);
        } catch (IllegalStateException | WaylandException gone) {
            return "Window[disconnected]";
        }
    }
}

// Waylark at the jshell prompt: `./waylark jshell`, or see docs/start/jshell.md. Only the functions at the end are meant
// for typing, and none of this is library API.
import java.awt.*;
import java.awt.geom.*;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.*;
import java.util.function.*;
import dev.waylark.*;
import dev.waylark.shm.*;
import dev.waylark.toolkit.*;
import dev.waylark.toolkit.capture.*;
import dev.waylark.toolkit.color.*;
import dev.waylark.toolkit.fullscreen.*;
import dev.waylark.toolkit.gamepad.*;
import dev.waylark.toolkit.inputmethod.*;
import dev.waylark.toolkit.lock.*;
import dev.waylark.toolkit.outputmanagement.*;
import dev.waylark.toolkit.protection.*;
import dev.waylark.toolkit.subsurface.*;
import dev.waylark.toolkit.tablet.*;
import dev.waylark.toolkit.text.*;
import dev.waylark.toolkit.timing.*;

// These names are also in java.awt, java.awt.event or java.base, and an import by name wins.
import java.util.List;
import dev.waylark.EventQueue;
import dev.waylark.ProtocolException;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.inputmethod.InputMethodListener;

import dev.waylark.protocol.alphamodifier.v1.*;
import dev.waylark.protocol.colormanagement.v1.*;
import dev.waylark.protocol.colorrepresentation.v1.*;
import dev.waylark.protocol.committiming.v1.*;
import dev.waylark.protocol.contenttype.v1.*;
import dev.waylark.protocol.cursorshape.v1.*;
import dev.waylark.protocol.drmlease.v1.*;
import dev.waylark.protocol.extbackgroundeffect.v1.*;
import dev.waylark.protocol.extdatacontrol.v1.*;
import dev.waylark.protocol.extforeigntoplevellist.v1.*;
import dev.waylark.protocol.extidlenotify.v1.*;
import dev.waylark.protocol.extimagecapturesource.v1.*;
import dev.waylark.protocol.extimagecopycapture.v1.*;
import dev.waylark.protocol.extsessionlock.v1.*;
import dev.waylark.protocol.exttransientseat.v1.*;
import dev.waylark.protocol.extworkspace.v1.*;
import dev.waylark.protocol.fifo.v1.*;
import dev.waylark.protocol.fractionalscale.v1.*;
import dev.waylark.protocol.fullscreenshell.v1.*;
import dev.waylark.protocol.gaminginput.v1.*;
import dev.waylark.protocol.gaminginput.v2.*;
import dev.waylark.protocol.idleinhibit.v1.*;
import dev.waylark.protocol.inputmethod.v1.*;
import dev.waylark.protocol.inputmethod.v2.*;
import dev.waylark.protocol.inputtimestamps.v1.*;
import dev.waylark.protocol.keyboardshortcutsinhibit.v1.*;
import dev.waylark.protocol.linuxdmabuf.v1.*;
import dev.waylark.protocol.linuxdrmsyncobj.v1.*;
import dev.waylark.protocol.linuxexplicitsynchronization.v1.*;
import dev.waylark.protocol.pointerconstraints.v1.*;
import dev.waylark.protocol.pointergestures.v1.*;
import dev.waylark.protocol.pointerwarp.v1.*;
import dev.waylark.protocol.presentationtime.*;
import dev.waylark.protocol.primaryselection.v1.*;
import dev.waylark.protocol.relativepointer.v1.*;
import dev.waylark.protocol.secureoutput.v1.*;
import dev.waylark.protocol.securitycontext.v1.*;
import dev.waylark.protocol.singlepixelbuffer.v1.*;
import dev.waylark.protocol.tablet.v1.*;
import dev.waylark.protocol.tablet.v2.*;
import dev.waylark.protocol.tearingcontrol.v1.*;
import dev.waylark.protocol.textinput.v1.*;
import dev.waylark.protocol.textinput.v3.*;
import dev.waylark.protocol.viewporter.*;
import dev.waylark.protocol.virtualkeyboard.v1.*;
import dev.waylark.protocol.vsyncfeedback.v1.*;
import dev.waylark.protocol.wayland.*;
import dev.waylark.protocol.westoncontentprotection.*;
import dev.waylark.protocol.westondebug.*;
import dev.waylark.protocol.westondirectdisplay.*;
import dev.waylark.protocol.westonoutputcapture.*;
import dev.waylark.protocol.wlrdatacontrol.v1.*;
import dev.waylark.protocol.wlrexportdmabuf.v1.*;
import dev.waylark.protocol.wlrforeigntoplevelmanagement.v1.*;
import dev.waylark.protocol.wlrgammacontrol.v1.*;
import dev.waylark.protocol.wlrinputinhibit.v1.*;
import dev.waylark.protocol.wlrlayershell.v1.*;
import dev.waylark.protocol.wlroutputmanagement.v1.*;
import dev.waylark.protocol.wlroutputpowermanagement.v1.*;
import dev.waylark.protocol.wlrscreencopy.v1.*;
import dev.waylark.protocol.wlrvirtualpointer.v1.*;
import dev.waylark.protocol.xdgactivation.v1.*;
import dev.waylark.protocol.xdgdecoration.v1.*;
import dev.waylark.protocol.xdgdialog.v1.*;
import dev.waylark.protocol.xdgforeign.v1.*;
import dev.waylark.protocol.xdgforeign.v2.*;
import dev.waylark.protocol.xdgoutput.v1.*;
import dev.waylark.protocol.xdgsessionmanagement.v1.*;
import dev.waylark.protocol.xdgshell.*;
import dev.waylark.protocol.xdgshell.v6.*;
import dev.waylark.protocol.xdgsystembell.v1.*;
import dev.waylark.protocol.xdgtopleveldrag.v1.*;
import dev.waylark.protocol.xdgtoplevelicon.v1.*;
import dev.waylark.protocol.xdgtopleveltag.v1.*;
import dev.waylark.protocol.xwaylandkeyboardgrab.v1.*;
import dev.waylark.protocol.xwaylandshell.v1.*;

/** A connection, and the one thread that may touch its toolkit. */
class PromptLoop {
    final Display display = Display.connect();
    private final CompletableFuture<Toolkit> toolkit = new CompletableFuture<>();
    private final CompletableFuture<Object> ended = new CompletableFuture<>();
    private volatile Thread thread;

    PromptLoop() {
        // As the display's background thread, this one keeps the handlers even when the prompt makes a roundtrip.
        display.dispatchInBackground(this::report);
        display.execute(this::run);
        await(toolkit);
    }

    <T> T call(Function<? super Toolkit, T> task) {
        if (Thread.currentThread() == thread) {
            return task.apply(toolkit.join());
        }
        return await(ended.isDone() || display.isClosed()
                ? CompletableFuture.failedFuture(notConnected())
                : CompletableFuture.supplyAsync(() -> task.apply(toolkit.join()), display));
    }

    static IllegalStateException notConnected() {
        return brief(new IllegalStateException("There is no connection. Type reconnect() for a new one."));
    }

    /** jshell prints the stack, and that of another thread says nothing about the line just typed. */
    static <E extends Throwable> E brief(E thrown) {
        thrown.setStackTrace(new StackTraceElement[0]);
        return thrown;
    }

    private <T> T await(CompletableFuture<T> result) {
        try {
            CompletableFuture.anyOf(result, ended).get();
        } catch (InterruptedException e) {
            throw brief(new CancellationException("Interrupted"));
        } catch (ExecutionException e) {
            throw brief(e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e.getCause()));
        }
        if (!result.isDone()) {
            throw notConnected();
        }
        return result.join();
    }

    private void run() {
        thread = Thread.currentThread();
        try {
            toolkit.complete(Toolkit.on(display));
            while (!ended.isDone() && !toolkit.join().isClosed()) {
                try {
                    toolkit.join().dispatch();
                } catch (Throwable thrown) {
                    Thread.interrupted();
                    report(thrown);
                }
            }
        } finally {
            ended.complete(null);
        }
    }

    private void report(Throwable thrown) {
        if (thrown instanceof ProtocolException || thrown instanceof ConnectionException) {
            if (ended.complete(null)) {
                System.out.println(thrown.getMessage() + "\nType reconnect() for a new connection.");
            }
        } else if (!display.isClosed()) {
            System.out.println("A handler threw " + thrown);
        }
    }
}

/** A window that can be used from the prompt, because each call goes to the toolkit's thread and waits. */
class LiveWindow implements AutoCloseable {
    private final PromptLoop loop;
    private final Window window;
    private Consumer<? super Graphics2D> painter = g -> {};

    LiveWindow(PromptLoop loop, Window window) {
        this.loop = loop;
        this.window = window;
        window.addListener(new SurfaceListener() {
            @Override public void resized(AppSurface surface) { repaint(); }
            @Override public void closeRequested(AppSurface surface) { surface.close(); }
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

    public void repaint() { run(w -> draw(painter)); }
    public void setTitle(String title) { run(w -> w.setTitle(title)); }
    public void setSize(int width, int height) { run(w -> w.setSize(width, height)); }
    public int width() { return call(Window::width); }
    public int height() { return call(Window::height); }
    public WlSurface wlSurface() { return window.wlSurface(); }
    public <T> T call(Function<? super Window, T> task) { return loop.call(toolkit -> task.apply(window)); }

    public void run(Consumer<? super Window> task) {
        call(w -> {
            task.accept(w);
            return null;
        });
    }

    /** Saves the drawing alone, which needs nothing from the compositor. */
    public Path save(String file) throws java.io.IOException {
        return savePng(file, call(w -> {
            var image = new BufferedImage(w.framebufferWidth(), w.framebufferHeight(), BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            g.setClip(0, 0, image.getWidth(), image.getHeight());
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.scale(w.scale(), w.scale());
            painter.accept(g);
            return image;
        }));
    }

    @Override public void close() { run(Window::close); }

    @Override
    public String toString() {
        try {
            return call(Window::toString);
        } catch (IllegalStateException | WaylandException gone) {
            return "Window[disconnected]";
        }
    }

    static Path savePng(String file, BufferedImage image) throws java.io.IOException {
        Path path = Path.of(file).toAbsolutePath().normalize();
        try (var out = java.nio.file.Files.newOutputStream(path)) {
            javax.imageio.ImageIO.write(image, "png", out);
        } catch (java.io.IOException e) {
            throw PromptLoop.brief(e);
        }
        return path;
    }
}

Display display;
PromptLoop promptLoop;

/** Runs a function on the toolkit's thread, and gives its result. */
<T> T call(Function<? super Toolkit, T> task) {
    if (promptLoop == null) {
        throw PromptLoop.notConnected();
    }
    return promptLoop.call(task);
}

/** Runs a task on the toolkit's thread, and waits for it. */
void run(Consumer<? super Toolkit> task) {
    call(toolkit -> {
        task.accept(toolkit);
        return null;
    });
}

/** Lists what the compositor offers. */
void globals() { call(toolkit -> toolkit.display().globals()).forEach(System.out::println); }

/** Opens a window that stays responsive while the prompt waits. */
LiveWindow window(String title, int width, int height) {
    return call(toolkit -> new LiveWindow(promptLoop, toolkit.createWindow(title, width, height)));
}

/** Saves what the first monitor shows, as a PNG file. */
Path screenshot(String file) throws java.io.IOException {
    try {
        return LiveWindow.savePng(file, call(toolkit -> {
            if (toolkit.outputs().isEmpty()) {
                throw new IllegalStateException("This compositor has no monitor.");
            }
            return ScreenCapture.builder(toolkit, toolkit.outputs().getFirst()).take().toImage();
        }));
    } catch (MissingGlobalException e) {
        throw PromptLoop.brief(new UnsupportedOperationException(
                e.getMessage() + " Save a window's drawing with its save(file) instead."));
    } catch (RuntimeException e) {
        throw PromptLoop.brief(e);
    }
}

/** Closes the connection, with its windows and objects, and puts a new one into `display`. */
void reconnect() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    if (promptLoop != null) {
        promptLoop.display.close();
    }
    try {
        promptLoop = new PromptLoop();
        display = promptLoop.display;
        System.out.println("display ==> " + display);
    } catch (ConnectionException e) {
        System.out.println(e.getMessage() + "\nType reconnect() to try again.");
    }
}

{
    System.out.println("""
        Waylark. Try these, one at a time:
          globals()
          display.bind(WlOutput.INTERFACE, 4).onEvent(System.out::println)
          var w = window("Hello", 400, 300)
          w.draw(g -> g.fillOval(0, 0, w.width(), w.height()))
          screenshot("hello.png")
          reconnect()""");
    reconnect();
}

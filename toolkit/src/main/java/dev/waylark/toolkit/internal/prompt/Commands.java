package dev.waylark.toolkit.internal.prompt;

import dev.waylark.toolkit.Toolkit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The functions of the prompt. The script imports every static member, and Tab shows these comments. */
public final class Commands {
    private Commands() {}

    /** Lists what there is at this prompt. */
    public static void help() {
        System.out.print("""
                Wayland
                  display                    the connection; its events are dispatched for you
                  globals()                  lists what the compositor offers
                  describe("wl_output")      shows an interface's requests, events and enums; also takes an object
                  display.bind(WlOutput.INTERFACE, 4).onEvent(System.out::println)
                                             binds a global and prints its events, which wait for a handler
                  display.setTrace(System.out::println)
                                             prints every request and event; setTrace(null) stops that
                  load("my-protocol.xml")    makes and imports the classes of any protocol
                  reconnect()                closes all windows and objects, and makes a new display
                Windows
                  var w = window("Hello", 400, 300)
                  w.draw(g -> ...)           paints with Java2D, now and after each resize
                  w.repaint(), w.setTitle(text), w.setSize(width, height), w.width(), w.height(), w.close()
                  w.wlSurface()              the protocol object under the window
                  w.save("drawing.png")      saves the drawing
                  screenshot("screen.png")   saves the first monitor
                The toolkit, which has a thread of its own
                  run(toolkit -> ...), call(toolkit -> ...), w.run(window -> ...), w.call(window -> ...)
                jshell
                  Tab                        completes a name; after a name or "(", press it again for the Javadoc
                  /vars, /help, /exit
                """);
        if (Protocols.find().isEmpty()) {
            System.out.println("describe, load and Waylark's Javadoc need the prompt that `./waylark jshell` opens.");
        }
    }

    /** Lists what the compositor offers. Pass a name to {@code describe} to see what it can do. */
    public static void globals() {
        call(toolkit -> toolkit.display().globals()).forEach(System.out::println);
    }

    /**
     * Shows an interface's requests, events and enums with their Java signatures, and where its objects come from.
     *
     * @param what a name such as {@code "wl_output"} or {@code "WlOutput"}, a protocol object, a {@code Global},
     *     {@code WlOutput.INTERFACE} or {@code WlOutput.class}. A part of a name lists the interfaces that have it
     */
    public static void describe(Object what) {
        System.out.println(Protocols.require("describe").describe(what));
    }

    /**
     * Makes the classes of a protocol, imports them, and lists them. Load a file again after you edit it.
     *
     * @param files protocol XML, or folders of it. It may refer to bundled protocols, and to those loaded earlier
     */
    public static void load(String... files) {
        System.out.println(Protocols.require("load").load(List.of(files)));
    }

    /**
     * Opens a window that stays responsive while the prompt waits.
     *
     * @param title the text in its title bar
     * @param width the width to ask for
     * @param height the height to ask for
     * @return the window, to {@code draw} in
     */
    public static LiveWindow window(String title, int width, int height) {
        PromptLoop loop = Session.loop();
        return loop.call(toolkit -> new LiveWindow(loop, toolkit.createWindow(title, width, height)));
    }

    /**
     * Saves what the first monitor shows. The compositor must offer screen capture.
     *
     * @param file the name of a PNG file
     * @return the file's whole path
     * @throws IOException if the file cannot be written
     */
    public static Path screenshot(String file) throws IOException {
        return Pictures.save(file, call(Pictures::ofFirstMonitor));
    }

    /**
     * Runs a function on the toolkit's thread, and waits for it.
     *
     * @param task may use the toolkit, but should not hand its objects out
     * @param <T> the type of the result
     * @return what the task returned
     */
    public static <T> T call(Function<? super Toolkit, T> task) {
        return Session.loop().call(task);
    }

    /**
     * Runs a task on the toolkit's thread, and waits for it.
     *
     * @param task may use the toolkit, but should not hand its objects out
     */
    public static void run(Consumer<? super Toolkit> task) {
        call(toolkit -> {
            task.accept(toolkit);
            return true;
        });
    }
}

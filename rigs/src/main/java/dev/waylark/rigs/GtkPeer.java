package dev.waylark.rigs;

import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.real.RealCompositor;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Map;

/**
 * A GTK 4 program to trade with. Its window is one text view of a plain colour, which copies, pastes and takes dropped
 * text as any does. A drag from it carries a file. It prints its text, in brackets, whenever that changes.
 */
public final class GtkPeer {
    /** The colour of the window. */
    public static final int COLOUR = 0xc08040;

    private static final int TEXT_ITER_SIZE = 80;
    private static final int APPLICATION_PRIORITY = 600;
    private static final int CAPTURE_PHASE = 1;

    private GtkPeer() {}

    /** Starts it with this text and this file, and returns once the window is made. */
    public static Child start(RealCompositor compositor, String text, String file) {
        Child peer = ForkedJvm.of(GtkPeer.class, "-Dstdout.encoding=UTF-8")
                .arguments(text, file)
                .environment(Unpacked.environment())
                .environment(compositor.home())
                .environment(compositor.environment())
                .environment(Map.of("GDK_BACKEND", "wayland", "GSK_RENDERER", "cairo", "GTK_A11Y", "none"))
                .environment(Map.of("GDK_DEBUG", "gl-disable", "GDK_DISABLE", "gl,vulkan", "LC_ALL", "C.UTF-8"))
                .environment("GTK_IM_MODULE", "simple")
                .start();
        peer.awaitOutput("[");
        return peer;
    }

    /** Runs in the second JVM until it is stopped. */
    public static void main(String[] arguments) {
        var gtk = new NativeLibrary("libgtk-4.so.1");
        gtk.call("gtk_init");
        long style = gtk.call("gtk_css_provider_new");
        String css = "window, textview, text { background: #%06x; }".formatted(COLOUR);
        gtk.call("gtk_css_provider_load_from_data", style, css, -1);
        gtk.call(
                "gtk_style_context_add_provider_for_display",
                gtk.call("gdk_display_get_default"),
                style,
                APPLICATION_PRIORITY);

        long view = gtk.call("gtk_text_view_new");
        long buffer = gtk.call("gtk_text_view_get_buffer", view);
        gtk.call("gtk_text_buffer_set_text", buffer, arguments[0], -1);

        long drag = gtk.call("gtk_drag_source_new");
        long file = gtk.call("g_file_new_for_path", arguments[1]);
        gtk.call(
                "gtk_drag_source_set_content",
                drag,
                gtk.call("gdk_content_provider_new_typed", gtk.call("g_file_get_type"), file));
        gtk.call("gtk_event_controller_set_propagation_phase", drag, CAPTURE_PHASE);
        gtk.call("gtk_widget_add_controller", view, drag);

        long window = gtk.call("gtk_window_new");
        gtk.call("gtk_window_set_decorated", window, 0);
        gtk.call("gtk_window_set_default_size", window, 160, 120);
        gtk.call("gtk_window_set_child", window, view);
        gtk.call("gtk_window_present", window);
        reportChanges(gtk, buffer);
    }

    private static void reportChanges(NativeLibrary gtk, long buffer) {
        MemorySegment start = Arena.global().allocate(TEXT_ITER_SIZE, Long.BYTES);
        MemorySegment end = Arena.global().allocate(TEXT_ITER_SIZE, Long.BYTES);
        for (String reported = ""; ; gtk.call("g_main_context_iteration", null, 1)) {
            gtk.call("gtk_text_buffer_get_bounds", buffer, start, end);
            long copy = gtk.call("gtk_text_buffer_get_text", buffer, start, end, 1);
            String line = "[" + NativeLibrary.memory(copy).getString(0) + "]";
            gtk.call("g_free", copy);
            if (!line.equals(reported)) {
                System.out.println(line);
                reported = line;
            }
        }
    }
}

package dev.waylark.toolkit.internal.frame;

import dev.waylark.protocol.xdgshell.XdgToplevel.State;
import dev.waylark.protocol.xdgshell.XdgToplevel.WmCapabilities;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.input.Sinks;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.settings.DesktopSettings;
import dev.waylark.toolkit.internal.settings.Preferences;
import dev.waylark.toolkit.internal.shell.Frame;
import dev.waylark.toolkit.internal.shell.Framed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One window's frame. It turns the window's state and the desktop's settings into a {@link Look}, and shows that. */
final class WindowFrame implements Frame, Runnable {
    private final Framed window;
    private final DesktopSettings settings;
    private final List<WindowFrame> open;
    private final List<Strip> retired;
    private final Strips strips;
    final FrameInput input;
    private @Nullable Title title;
    private @Nullable Look look;

    /** It is among the open frames until it closes, and may then leave a strip among the retired. */
    WindowFrame(
            Framed window,
            Globals globals,
            Sinks sinks,
            DesktopSettings settings,
            List<WindowFrame> open,
            List<Strip> retired) {
        this.window = window;
        this.settings = settings;
        this.open = open;
        this.retired = retired;
        strips = new Strips(globals, window.surface(), this);
        input = new FrameInput(window, strips, sinks, settings);
        open.add(this);
    }

    @Override
    public int barHeight() {
        return Layout.BAR_HEIGHT;
    }

    @Override
    public void changed() {
        Preferences preferences = settings.current();
        Extent extent = window.surface().extent();
        Palette palette = preferences.dark ? Palette.DARK : Palette.LIGHT;
        boolean active = window.hasState(State.ACTIVATED_VALUE);
        Layout layout =
                new Layout(extent.width(), extent.height(), form(), freeEdges(), preferences.buttonLayout, offered());
        Look next = new Look(layout, extent.scale(), palette, active);
        if (title != null && layout.form != Form.FULLSCREEN) {
            title.want(window.title(), preferences, next);
        }
        if (look == null || !look.isSameAs(next)) {
            look = next;
            input.use(layout);
            strips.show(next, title == null ? null : title.image(), input.lit(), input.isPressed());
        }
    }

    /**
     * The window has appeared, and the program is dispatching, so its first frame is out. Only now do the threads for the
     * title and the portal start, which on a small machine would have taken the processor from that frame.
     */
    @Override
    public void run() {
        if (title == null) {
            title = new Title(window.surface().wlSurface().display(), strips);
            settings.follow();
            changed();
        }
    }

    void settingsChanged() {
        if (look != null) {
            changed();
            strips.flush();
        }
    }

    @Override
    public void close() {
        open.remove(this);
        look = null;
        input.use(null);
        if (title != null) {
            title.close();
        }
        strips.close(retired);
    }

    private Form form() {
        if (window.hasState(State.FULLSCREEN_VALUE)) {
            return Form.FULLSCREEN;
        }
        if (window.hasState(State.MAXIMIZED_VALUE)) {
            return Form.MAXIMIZED;
        }
        for (int state = State.TILED_LEFT_VALUE; state <= State.TILED_BOTTOM_VALUE; state++) {
            if (window.hasState(state)) {
                return Form.TILED;
            }
        }
        return Form.FLOATING;
    }

    private int freeEdges() {
        if (!window.canResize()) {
            return 0;
        }
        return (window.hasState(State.CONSTRAINED_TOP_VALUE) ? 0 : Part.TOP.edges)
                | (window.hasState(State.CONSTRAINED_BOTTOM_VALUE) ? 0 : Part.BOTTOM.edges)
                | (window.hasState(State.CONSTRAINED_LEFT_VALUE) ? 0 : Part.LEFT.edges)
                | (window.hasState(State.CONSTRAINED_RIGHT_VALUE) ? 0 : Part.RIGHT.edges);
    }

    private List<Part> offered() {
        List<Part> buttons = new ArrayList<>(List.of(Part.CLOSE));
        if (window.supports(WmCapabilities.MINIMIZE)) {
            buttons.add(Part.MINIMIZE);
        }
        if (Contact.canToggleMaximized(window)) {
            buttons.add(Part.MAXIMIZE);
        }
        return buttons;
    }
}

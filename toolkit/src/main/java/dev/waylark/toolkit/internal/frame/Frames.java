package dev.waylark.toolkit.internal.frame;

import dev.waylark.internal.clock.Waits;
import dev.waylark.toolkit.internal.input.Sinks;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.loop.Loop;
import dev.waylark.toolkit.internal.loop.LoopHook;
import dev.waylark.toolkit.internal.settings.DesktopSettings;
import dev.waylark.toolkit.internal.shell.Frame;
import dev.waylark.toolkit.internal.shell.Framed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The frames of one toolkit. Where the compositor draws them all, no other class of this package is loaded. */
public final class Frames implements Frame.Maker, LoopHook {
    private final Globals globals;
    private final Loop loop;
    private final Sinks sinks;
    private final DesktopSettings settings;
    private final List<WindowFrame> open = new ArrayList<>();

    /** Strips that have outlived their frames, until the keyboard leaves them. */
    private final List<Strip> retired = new ArrayList<>();

    private boolean started;

    public Frames(Globals globals, Loop loop, Sinks sinks, DesktopSettings settings) {
        this.globals = globals;
        this.loop = loop;
        this.sinks = sinks;
        this.settings = settings;
    }

    @Override
    public void prepare() {
        Rehearsal.start();
    }

    @Override
    public @Nullable Frame frame(Framed window) {
        if (!globals.offers("wl_subcompositor") || !globals.offers("wl_shm")) {
            return null;
        }
        if (!started) {
            start();
        }
        return new WindowFrame(window, globals, sinks, settings, open, retired);
    }

    @Override
    public long nextDeadlineNanos() {
        long soonest = Waits.FOREVER;
        for (int i = 0; i < open.size(); i++) {
            soonest = Math.min(soonest, open.get(i).input.deadline());
        }
        return soonest;
    }

    @Override
    public void afterDispatch() {
        for (int i = 0; i < open.size(); i++) {
            open.get(i).input.tick(loop.now());
        }
        closeRetired();
    }

    @Override
    public void close() {
        closeRetired();
    }

    private void closeRetired() {
        for (int i = retired.size() - 1; i >= 0; i--) {
            if (!retired.get(i).holdsKeyboard()) {
                retired.remove(i).close();
            }
        }
    }

    private void start() {
        started = true;
        loop.addHook(this);
        settings.addListener(new Runnable() {
            @Override
            public void run() {
                for (WindowFrame frame : open) {
                    frame.settingsChanged();
                }
            }
        });
        // Asking starts the reading, which then has until the first configure to get the first picture right.
        settings.current();
    }
}

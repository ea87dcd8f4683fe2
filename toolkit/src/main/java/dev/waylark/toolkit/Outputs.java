package dev.waylark.toolkit;

import dev.waylark.Display;
import dev.waylark.Global;
import dev.waylark.GlobalListener;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.xdgoutput.v1.ZxdgOutputManagerV1;
import dev.waylark.toolkit.internal.event.Failures;
import dev.waylark.toolkit.internal.event.Listeners;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Follows the monitors, and tells surfaces and listeners. */
final class Outputs implements GlobalListener {
    final Listeners<OutputListener> listeners = new Listeners<>();

    private final Display display;
    private final Globals globals;
    private final Surfaces surfaces;
    private final List<OutputReader> readers = new ArrayList<>();
    private final List<Output> known = new ArrayList<>();

    Outputs(Display display, Globals globals, Surfaces surfaces) {
        this.display = display;
        this.globals = globals;
        this.surfaces = surfaces;
    }

    List<Output> snapshot() {
        return List.copyOf(known);
    }

    @Nullable
    Output find(@Nullable WlOutput wlOutput) {
        for (OutputReader reader : readers) {
            if (reader.wlOutput == wlOutput) {
                return reader.output;
            }
        }
        return null;
    }

    Output own(Output output) {
        if (output.wlOutput().display() != display) {
            throw new IllegalArgumentException(output + " belongs to another display");
        }
        return output;
    }

    /** An output's protocol object; null, which lets the compositor choose, for none or one that has just gone. */
    static @Nullable WlOutput proxyOf(@Nullable Output output) {
        return output == null || output.removed ? null : output.wlOutput();
    }

    @Override
    public void added(Global global) {
        // An earlier listener that dispatched may have seen the output withdrawn again.
        if (!global.is(WlOutput.INTERFACE) || !globals.offers(global)) {
            return;
        }
        ZxdgOutputManagerV1 manager =
                globals.offers("zxdg_output_manager_v1") ? globals.get(ZxdgOutputManagerV1.INTERFACE, 3) : null;
        OutputReader reader = new OutputReader(this, global, display.bind(global, WlOutput.INTERFACE, 4), manager);
        readers.add(reader);
        // Which done event ends the introduction differs with the versions and the compositor. A sync always does.
        display.wlDisplay().sync().setListener(new WlCallback.Listener() {
            @Override
            public void done(int serial) {
                introduce(reader);
            }
        });
    }

    @Override
    public void removed(Global global) {
        for (OutputReader reader : readers) {
            if (reader.global.name() == global.name()) {
                readers.remove(reader);
                reader.close();
                boolean wasKnown = known.remove(reader.output);
                tell(wasKnown ? OutputListener::removed : null, reader.output);
                return;
            }
        }
    }

    void changed(Output output) {
        tell(OutputListener::changed, output);
    }

    void close() {
        display.removeGlobalListener(this);
        known.clear();
        while (!readers.isEmpty()) {
            readers.removeLast().close();
        }
    }

    private void introduce(OutputReader reader) {
        if (!reader.output.removed) {
            reader.introduce();
            known.add(reader.output);
            tell(OutputListener::added, reader.output);
        }
    }

    /** Everyone hears, also after one has thrown. With no method only the surfaces do. */
    private void tell(@Nullable BiConsumer<OutputListener, Output> method, Output output) {
        Failures failures = new Failures();
        for (AppSurface surface : surfaces.snapshot()) {
            failures.attempt(surface::outputsChanged);
        }
        if (method != null) {
            failures.attempt(() -> listeners.fire(method, output));
        }
        failures.rethrow();
    }
}

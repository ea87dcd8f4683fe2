package dev.waylark.toolkit.internal.output;

import static java.util.Objects.requireNonNull;

import dev.waylark.Display;
import dev.waylark.Global;
import dev.waylark.GlobalListener;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.xdgoutput.v1.ZxdgOutputManagerV1;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.OutputListener;
import dev.waylark.toolkit.internal.event.Failures;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.loop.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Follows the monitors, and tells whoever depends on them and then the program's listeners. */
public final class Outputs implements GlobalListener {
    private final Display display;
    private final Globals globals;
    private final Naming naming;
    private final Listeners<OutputListener> listeners = new Listeners<>();
    private final List<Monitor> bound = new ArrayList<>();
    private final List<Monitor> known = new ArrayList<>();
    private @Nullable Runnable dependant;

    /** Makes what the program sees. */
    public interface Naming {
        Output output(Monitor monitor);

        Output.Mode mode(int width, int height, int refreshMillihertz);
    }

    /** Not method references, because the first lambda of a JVM would delay the first frame. */
    private enum Signal implements BiConsumer<OutputListener, Output> {
        ADDED,
        CHANGED,
        REMOVED;

        @Override
        public void accept(OutputListener listener, Output output) {
            switch (this) {
                case ADDED -> listener.added(output);
                case CHANGED -> listener.changed(output);
                case REMOVED -> listener.removed(output);
            }
        }
    }

    public Outputs(Display display, Globals globals, Naming naming) {
        this.display = display;
        this.globals = globals;
        this.naming = naming;
    }

    public static List<Output> facesOf(List<Monitor> monitors) {
        List<Output> faces = new ArrayList<>();
        for (Monitor monitor : monitors) {
            faces.add(monitor.face());
        }
        return List.copyOf(faces);
    }

    /** The action runs whenever a monitor has come, gone or changed. */
    public void start(Runnable onChange) {
        dependant = onChange;
        display.addGlobalListener(this);
    }

    public Listeners<OutputListener> listeners() {
        return listeners;
    }

    /** Those that are fully described, in the order announced. */
    public List<Monitor> snapshot() {
        return List.copyOf(known);
    }

    public @Nullable Monitor find(@Nullable WlOutput wlOutput) {
        for (Monitor monitor : bound) {
            if (monitor.wlOutput() == wlOutput) {
                return monitor;
            }
        }
        return null;
    }

    public Monitor requireOwn(Monitor monitor) {
        if (monitor.wlOutput().display() != display) {
            throw new IllegalArgumentException(monitor.face() + " belongs to another display");
        }
        return monitor;
    }

    @Override
    public void added(Global global) {
        // An earlier listener that dispatched may have seen the output withdrawn again.
        if (!global.is(WlOutput.INTERFACE) || !globals.offers(global)) {
            return;
        }
        ZxdgOutputManagerV1 manager =
                globals.offers("zxdg_output_manager_v1") ? globals.get(ZxdgOutputManagerV1.INTERFACE, 3) : null;
        Monitor monitor = new Monitor(this, naming, global, display.bind(global, WlOutput.INTERFACE, 4), manager);
        bound.add(monitor);
        // Which done event ends the introduction differs with the versions and the compositor. A sync always does.
        display.wlDisplay().sync().setListener(new WlCallback.Listener() {
            @Override
            public void done(int serial) {
                if (!monitor.isRemoved()) {
                    monitor.introduce();
                    known.add(monitor);
                    tell(Signal.ADDED, monitor);
                }
            }
        });
    }

    @Override
    public void removed(Global global) {
        for (Monitor monitor : bound) {
            if (monitor.is(global)) {
                bound.remove(monitor);
                monitor.close();
                tell(known.remove(monitor) ? Signal.REMOVED : null, monitor);
                return;
            }
        }
    }

    public void close() {
        display.removeGlobalListener(this);
        known.clear();
        while (!bound.isEmpty()) {
            bound.removeLast().close();
        }
    }

    void changed(Monitor monitor) {
        tell(Signal.CHANGED, monitor);
    }

    /** Everyone hears, also after one has thrown. With no signal the listeners do not. */
    private void tell(@Nullable Signal signal, Monitor monitor) {
        Failures failures = new Failures();
        failures.attempt(requireNonNull(dependant));
        Throwable thrown = signal == null ? null : listeners.tell(signal, monitor.face());
        if (thrown != null) {
            failures.add(thrown);
        }
        failures.rethrow();
    }
}

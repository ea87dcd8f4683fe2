package dev.waylark.toolkit.color;

import dev.waylark.protocol.colormanagement.v1.WpColorManagementOutputV1;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Scope;
import java.util.concurrent.CompletableFuture;

/** The colour encoding that one monitor is driven in. Threads, futures and failures are as for {@link ColorManager}. */
public final class OutputColor implements AutoCloseable {
    private final Scope scope = new Scope("OutputColor");
    private final Listeners<OutputColorListener> listeners = new Listeners<>();
    private final ColorManager manager;
    private final WlOutput output;
    private final WpColorManagementOutputV1 proxy;

    OutputColor(ColorManager manager, WlOutput output) {
        this.manager = manager;
        this.output = output;
        scope.endWith(output).endWith(manager.wpColorManagerV1()).onClose(listeners::clear);
        proxy = scope.own(manager.wpColorManagerV1().getOutput(output));
        proxy.setListener(new WpColorManagementOutputV1.Listener() {
            @Override
            public void imageDescriptionChanged() {
                listeners.fire(OutputColorListener::descriptionChanged, OutputColor.this);
            }
        });
    }

    /**
     * Asks for the monitor's present encoding.
     *
     * @return the description, with its parameters or ICC profile, which the caller closes
     */
    public CompletableFuture<ImageDescription> description() {
        scope.requireOpen("ask for a description");
        return PendingDescription.theirs(manager.scope, scope, proxy.getImageDescription());
    }

    /**
     * Follows the monitor's description from now on.
     *
     * @param listener joins any others
     */
    public void addListener(OutputColorListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following the monitor's description.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(OutputColorListener listener) {
        listeners.remove(listener);
    }

    /** {@return the output} */
    public WlOutput wlOutput() {
        return output;
    }

    /** {@return the protocol object} */
    public WpColorManagementOutputV1 wpColorManagementOutputV1() {
        return proxy;
    }

    /** {@return whether this is closed} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Stops listening. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "OutputColor[" + output + scope.suffix();
    }
}

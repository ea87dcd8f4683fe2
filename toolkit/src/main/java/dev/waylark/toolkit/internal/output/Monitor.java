package dev.waylark.toolkit.internal.output;

import dev.waylark.Global;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.xdgoutput.v1.ZxdgOutputManagerV1;
import dev.waylark.protocol.xdgoutput.v1.ZxdgOutputV1;
import dev.waylark.toolkit.Output;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One output. It gathers the events of {@code wl_output} and {@code zxdg_output_v1} into whole states. */
@SuppressWarnings("deprecation") // Older compositors send name, description and done on the xdg_output.
public final class Monitor implements WlOutput.Listener, ZxdgOutputV1.Listener {
    private final Outputs outputs;
    private final Outputs.Naming naming;
    private final Global global;
    private final WlOutput wlOutput;
    private final @Nullable ZxdgOutputV1 xdgOutput;
    private final Output face;
    private OutputState state;
    private boolean removed;

    // What the next state is gathered in.
    private String name = "";
    private String description = "";
    private String make = "";
    private String model = "";
    private int x;
    private int y;
    private int logicalWidth;
    private int logicalHeight;
    private int physicalWidth;
    private int physicalHeight;
    private int scale = 1;
    private WlOutput.Transform transform = WlOutput.Transform.NORMAL;
    private WlOutput.Subpixel subpixel = WlOutput.Subpixel.UNKNOWN;
    private Output.Mode mode;
    private final List<Output.Mode> modes = new ArrayList<>();
    private boolean changed;

    /** Whether the answers to the first requests are all in. */
    private boolean introduced;

    Monitor(
            Outputs outputs,
            Outputs.Naming naming,
            Global global,
            WlOutput wlOutput,
            @Nullable ZxdgOutputManagerV1 manager) {
        this.outputs = outputs;
        this.naming = naming;
        this.global = global;
        this.wlOutput = wlOutput;
        this.xdgOutput = manager == null ? null : manager.getXdgOutput(wlOutput);
        this.mode = naming.mode(0, 0, 0);
        this.state = gathered();
        this.face = naming.output(this);
        wlOutput.setListener(this);
        if (xdgOutput != null) {
            xdgOutput.setListener(this);
        }
    }

    /** A monitor's protocol object; null, which lets the compositor choose, for none or one that has just gone. */
    public static @Nullable WlOutput proxyOf(@Nullable Monitor monitor) {
        return monitor == null || monitor.removed ? null : monitor.wlOutput;
    }

    public Output face() {
        return face;
    }

    public OutputState state() {
        return state;
    }

    public WlOutput wlOutput() {
        return wlOutput;
    }

    public @Nullable ZxdgOutputV1 xdgOutput() {
        return xdgOutput;
    }

    public boolean isRemoved() {
        return removed;
    }

    boolean is(Global other) {
        return global.name() == other.name();
    }

    void introduce() {
        introduced = true;
        changed = false;
        state = gathered();
    }

    void close() {
        removed = true;
        if (xdgOutput != null) {
            xdgOutput.close();
        }
        wlOutput.close();
    }

    @Override
    public void geometry(
            int x,
            int y,
            int physicalWidth,
            int physicalHeight,
            WlOutput.Subpixel subpixel,
            String make,
            String model,
            WlOutput.Transform transform) {
        if (xdgOutput == null) {
            logicalPosition(x, y);
        }
        this.physicalWidth = physicalWidth;
        this.physicalHeight = physicalHeight;
        this.subpixel = subpixel;
        this.make = make;
        this.model = model;
        this.transform = transform;
        touch();
    }

    @Override
    public void mode(WlOutput.Mode flags, int width, int height, int refresh) {
        Output.Mode announced = naming.mode(width, height, refresh);
        if (!modes.contains(announced)) {
            modes.add(announced);
        }
        if (flags.contains(WlOutput.Mode.CURRENT)) {
            mode = announced;
        }
        touch();
    }

    @Override
    public void scale(int factor) {
        this.scale = Math.max(1, factor);
        changed = true;
    }

    @Override
    public void name(String name) {
        this.name = name;
        changed = true;
    }

    @Override
    public void description(String description) {
        this.description = description;
        changed = true;
    }

    @Override
    public void logicalPosition(int x, int y) {
        this.x = x;
        this.y = y;
        changed = true;
    }

    @Override
    public void logicalSize(int width, int height) {
        this.logicalWidth = width;
        this.logicalHeight = height;
        changed = true;
    }

    @Override
    public void done() {
        if (introduced && changed) {
            introduce();
            outputs.changed(this);
        }
    }

    private OutputState gathered() {
        boolean sideways = (transform.value() & 1) != 0;
        return new OutputState(
                name.isEmpty() ? "output-" + Integer.toUnsignedString(global.name()) : name,
                description.isEmpty() ? (make + " " + model).strip() : description,
                make,
                model,
                x,
                y,
                logicalWidth > 0 ? logicalWidth : (sideways ? mode.height() : mode.width()) / scale,
                logicalHeight > 0 ? logicalHeight : (sideways ? mode.width() : mode.height()) / scale,
                scale,
                physicalWidth,
                physicalHeight,
                transform,
                subpixel,
                mode,
                List.copyOf(modes));
    }

    /** Version 1 has no {@code done}. */
    private void touch() {
        changed = true;
        if (wlOutput.version() < WlOutput.DONE_SINCE) {
            done();
        }
    }
}

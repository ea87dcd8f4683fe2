package dev.waylark.toolkit;

import dev.waylark.toolkit.internal.cursor.CursorSpec;
import dev.waylark.toolkit.internal.input.KeyboardDevice;
import dev.waylark.toolkit.internal.input.PointerState;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.input.Seats;
import dev.waylark.toolkit.internal.input.TouchDevice;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.output.Outputs;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.transfer.DataDevice;
import dev.waylark.toolkit.internal.transfer.DropTarget;
import dev.waylark.toolkit.internal.transfer.Exchange;
import dev.waylark.toolkit.internal.transfer.Selection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the faces of what the rooms discover, such as a seat or a monitor. The rooms cannot reach those constructors. */
final class Faces implements Outputs.Naming, Seats.Naming, Exchange.Naming, Function<Cursor, CursorSpec> {
    private final Toolkit toolkit;

    Faces(Toolkit toolkit) {
        this.toolkit = toolkit;
    }

    static @Nullable AppSurface of(@Nullable Surface surface) {
        return surface == null ? null : surface.face();
    }

    @Override
    public Output output(Monitor monitor) {
        return new Output(monitor);
    }

    @Override
    public Output.Mode mode(int width, int height, int refreshMillihertz) {
        return new Output.Mode(width, height, refreshMillihertz);
    }

    @Override
    public DataDevice equip(SeatDevices devices) {
        return toolkit.exchange.equip(devices);
    }

    @Override
    public Seat seat(SeatDevices devices) {
        return new Seat(toolkit, devices, (DataDevice) devices.drags());
    }

    @Override
    public Keyboard keyboard(KeyboardDevice device) {
        return new Keyboard(device);
    }

    @Override
    public Pointer pointer(PointerState state) {
        return new Pointer(state);
    }

    @Override
    public Touch touch(TouchDevice device) {
        return new Touch(device);
    }

    @Override
    public Clipboard clipboard(Selection selection) {
        return new Clipboard(selection);
    }

    @Override
    public Drop drop(DropTarget target) {
        return new Drop(target);
    }

    @Override
    public CursorSpec apply(Cursor cursor) {
        return cursor.spec;
    }
}

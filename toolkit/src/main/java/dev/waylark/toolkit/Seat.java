package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.Global;
import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionDeviceV1;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.internal.input.PointerState;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.transfer.DataDevice;
import java.util.Optional;

/**
 * One user's devices: at most a keyboard, a pointer and a touch screen, with a clipboard. Each of these objects lasts as
 * long as the seat and says whether its device is present, so what is set on it survives unplugging.
 *
 * <p>A seat belongs to its toolkit, and is for the dispatching thread. {@link InputListener#seatRemoved} tells of its
 * end, after which it reports no input.
 */
public final class Seat extends InputState {
    final SeatDevices devices;
    private final Toolkit toolkit;
    private final DataDevice dataDevice;
    private final Clipboard clipboard;
    private final Clipboard primarySelection;

    Seat(Toolkit toolkit, SeatDevices devices, DataDevice dataDevice) {
        super(toolkit, devices.audience());
        this.toolkit = toolkit;
        this.devices = devices;
        this.dataDevice = dataDevice;
        clipboard = dataDevice.selection().face();
        primarySelection = dataDevice.primary().selection().face();
    }

    /** {@return the toolkit that this belongs to} */
    public Toolkit toolkit() {
        return toolkit;
    }

    /** {@return the protocol object, whose listener is the toolkit's} */
    public WlSeat wlSeat() {
        return devices.wlSeat();
    }

    /** {@return the global that announced this seat} */
    public Global global() {
        return devices.global();
    }

    /** {@return the compositor's name for this seat, such as {@code seat0}; empty until it has said} */
    public String name() {
        return devices.name();
    }

    /** {@return whether the compositor has withdrawn this seat, or the toolkit has closed} */
    public boolean isRemoved() {
        return devices.isRemoved();
    }

    /** {@return the keyboard, which may not be {@linkplain Keyboard#isPresent() present}} */
    public Keyboard keyboard() {
        return devices.keyboard().face();
    }

    /** {@return the pointer, which may not be {@linkplain Pointer#isPresent() present}} */
    public Pointer pointer() {
        return devices.pointer().face();
    }

    /** {@return the touch screen, which may not be {@linkplain Touch#isPresent() present}} */
    public Touch touch() {
        return devices.touch().face();
    }

    /** {@return the clipboard of copy and paste} */
    public Clipboard clipboard() {
        return clipboard;
    }

    /** {@return the selection that a middle click pastes, which is empty unless {@link Input#supportsPrimarySelection()}} */
    public Clipboard primarySelection() {
        return primarySelection;
    }

    /** {@return the protocol object behind the clipboard and drags, unless the compositor has neither} */
    public Optional<WlDataDevice> wlDataDevice() {
        return Optional.ofNullable(dataDevice.device());
    }

    /** {@return the protocol object behind the primary selection, unless the compositor has none} */
    public Optional<ZwpPrimarySelectionDeviceV1> zwpPrimarySelectionDeviceV1() {
        return Optional.ofNullable(dataDevice.primary().device());
    }

    /**
     * Starts a drag from the surface on which a button or a finger is held. The drag takes that device, so its release
     * is a synthetic one.
     *
     * @param content what is dragged
     * @param actions what the target may do with it, such as {@code COPY.or(MOVE)}
     * @return the drag, which tells how it ends
     * @throws IllegalArgumentException if there is no action, or an unknown one
     * @throws IllegalStateException if no button or finger is held
     * @throws MissingGlobalException unless {@link Input#supportsClipboard()}
     */
    public Drag startDrag(Content content, DndAction actions) {
        return startDrag(content, actions, Cursor.HIDDEN);
    }

    /**
     * Starts a drag with a picture that follows the pointer or finger.
     *
     * @param content what is dragged
     * @param actions what the target may do with it
     * @param icon usually an {@linkplain Cursor#image image}, which is held by its hotspot
     * @return the drag, which tells how it ends
     * @see #startDrag(Content, WlDataDeviceManager.DndAction)
     */
    public Drag startDrag(Content content, DndAction actions, Cursor icon) {
        requireNonNull(content, "content");
        return new Drag(dataDevice.startDrag(content.payload, actions, requireNonNull(icon, "icon")), content);
    }

    @Override
    public boolean isKeyDown(int key) {
        toolkit.checkThread();
        return devices.keyboard().isDown(key);
    }

    @Override
    public boolean isButtonDown(int button) {
        toolkit.checkThread();
        return devices.pointer().isDown(button);
    }

    @Override
    public int modifiers() {
        toolkit.checkThread();
        return keyboard().modifiers();
    }

    @Override
    public String toString() {
        return "Seat[" + (name().isEmpty() ? wlSeat() : name()) + (keyboard().isPresent() ? ", keyboard" : "")
                + (pointer().isPresent() ? ", pointer" : "") + (touch().isPresent() ? ", touch" : "")
                + (isRemoved() ? ", removed]" : "]");
    }

    @Override
    PointerState latestPointer() {
        return devices.pointer();
    }
}

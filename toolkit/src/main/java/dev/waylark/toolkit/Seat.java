package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.Global;
import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionDeviceV1;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.internal.input.InputClock;
import java.util.Optional;

/**
 * One user's devices: at most a keyboard, a pointer and a touch screen, with a clipboard. Each of these objects lasts as
 * long as the seat and says whether its device is present, so what is set on it survives unplugging.
 *
 * <p>A seat belongs to its toolkit, and is for the dispatching thread. {@link InputListener#seatRemoved} tells of its
 * end, after which it reports no input.
 */
public final class Seat extends InputState {
    final Input input;
    final InputClock clock = new InputClock();
    final DataDevice dataDevice;

    private final Global global;
    private final WlSeat wlSeat;
    private final Keyboard keyboard;
    private final Pointer pointer;
    private final Touch touch;
    private final Clipboard primarySelection;
    private String name = "";
    private boolean removed;
    private boolean closing;
    private int inputSerial;
    private int pressSerial;

    Seat(Input input, Global global, WlSeat wlSeat) {
        this.input = input;
        this.global = global;
        this.wlSeat = wlSeat;
        keyboard = new Keyboard(this);
        pointer = new Pointer(this);
        touch = new Touch(this);
        dataDevice = new DataDevice(this);
        primarySelection = new PrimaryDevice(this).clipboard;
        wlSeat.setListener(new Events());
    }

    /** {@return the toolkit that this belongs to} */
    public Toolkit toolkit() {
        return input.toolkit;
    }

    /** {@return the protocol object, whose listener is the toolkit's} */
    public WlSeat wlSeat() {
        return wlSeat;
    }

    /** {@return the global that announced this seat} */
    public Global global() {
        return global;
    }

    /** {@return the compositor's name for this seat, such as {@code seat0}; empty until it has said} */
    public String name() {
        return name;
    }

    /** {@return whether the compositor has withdrawn this seat, or the toolkit has closed} */
    public boolean isRemoved() {
        return removed;
    }

    /** {@return the keyboard, which may not be {@linkplain Keyboard#isPresent() present}} */
    public Keyboard keyboard() {
        return keyboard;
    }

    /** {@return the pointer, which may not be {@linkplain Pointer#isPresent() present}} */
    public Pointer pointer() {
        return pointer;
    }

    /** {@return the touch screen, which may not be {@linkplain Touch#isPresent() present}} */
    public Touch touch() {
        return touch;
    }

    /** {@return the clipboard of copy and paste} */
    public Clipboard clipboard() {
        return dataDevice.clipboard;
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
        return Optional.ofNullable((ZwpPrimarySelectionDeviceV1) primarySelection.device());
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
        return dataDevice.startDrag(content, actions, Cursor.HIDDEN);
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
        return dataDevice.startDrag(content, actions, requireNonNull(icon, "icon"));
    }

    @Override
    public boolean isKeyDown(int key) {
        return keyboard.held.contains(key);
    }

    @Override
    public boolean isButtonDown(int button) {
        return pointer.held.contains(button);
    }

    @Override
    public int modifiers() {
        return keyboard.modifiers();
    }

    @Override
    public String toString() {
        return "Seat[" + (name.isEmpty() ? wlSeat : name)
                + (keyboard.isPresent() ? ", keyboard" : "")
                + (pointer.isPresent() ? ", pointer" : "")
                + (touch.isPresent() ? ", touch" : "")
                + (removed ? ", removed]" : "]");
    }

    @Override
    Pointer latestPointer() {
        return pointer;
    }

    /** The serial of the latest key, button, touch or keyboard enter, as selections and activation want it; or 0. */
    int lastInputSerial() {
        return inputSerial;
    }

    /** The serial of the latest key, button or finger that went down, as grabs, moves and resizes want it; or 0. */
    int lastPressSerial() {
        return pressSerial;
    }

    void noteInput(int serial) {
        inputSerial = serial;
        input.seats.activate(this);
    }

    void notePress(int serial) {
        pressSerial = serial;
        noteInput(serial);
    }

    InputTally ownTally() {
        return tally(input.seats.isPolling());
    }

    InputTally sharedTally() {
        return input.tally(input.seats.isPolling());
    }

    /** Tells whether every listener had the event and returned. */
    boolean fire(InputSignal signal, Object subject) {
        boolean own = isLive() && input.delivery.fire(listeners, signal, subject);
        return isLive() && input.delivery.fire(input.listeners, signal, subject) && own;
    }

    /** Whether requests can still be made. A listener may have closed everything. */
    boolean isLive() {
        return !closing && !wlSeat.isClosed();
    }

    void tick() {
        keyboard.tick();
        pointer.tick();
        touch.tick();
    }

    /** Ends all that is under way, and tells the listeners. */
    void unplug() {
        removed = true;
        keyboard.setPresent(false);
        pointer.setPresent(false);
        touch.setPresent(false);
        dataDevice.leave();
    }

    void close() {
        closing = true;
        unplug();
        dataDevice.close();
        primarySelection.close();
        wlSeat.close();
    }

    private final class Events implements WlSeat.Listener {
        @Override
        public void name(String seatName) {
            name = seatName;
        }

        @Override
        public void capabilities(WlSeat.Capability capabilities) {
            boolean changed = keyboard.setPresent(capabilities.contains(WlSeat.Capability.KEYBOARD));
            changed |= pointer.setPresent(isLive() && capabilities.contains(WlSeat.Capability.POINTER));
            changed |= touch.setPresent(isLive() && capabilities.contains(WlSeat.Capability.TOUCH));
            if (changed) {
                fire(InputSignal.DEVICES_CHANGED, Seat.this);
            }
        }
    }
}

package dev.waylark.toolkit.internal.input;

import dev.waylark.Global;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.internal.cursor.Cursors;

/** One seat: it puts a keyboard, a pointer and a touch screen together, and follows their coming and going. */
public final class SeatDevices implements WlSeat.Listener {
    private final Global global;
    private final WlSeat wlSeat;
    private final Audience audience = new Audience();
    private final Reporter reporter;
    private final KeyboardDevice keyboard;
    private final PointerState pointer;
    private final TouchDevice touch;
    private final DragWatch drags;
    private String name = "";
    private boolean removed;

    SeatDevices(
            Global global,
            WlSeat wlSeat,
            Seats.Naming naming,
            InputGlobals globals,
            InputDelivery delivery,
            Audience shared,
            Sinks sinks,
            PointerRules rules,
            Cursors cursors) {
        this.global = global;
        this.wlSeat = wlSeat;
        KeyDecoder decoder = new KeyDecoder();
        reporter = new Reporter(wlSeat, decoder, delivery, audience, shared);
        keyboard = new KeyboardDevice(reporter, decoder, globals, sinks, naming);
        pointer = new PointerState(reporter, globals, sinks, rules, cursors, naming);
        touch = new TouchDevice(reporter, globals, sinks, naming);
        drags = naming.equip(this);
        wlSeat.setListener(this);
    }

    public Global global() {
        return global;
    }

    public WlSeat wlSeat() {
        return wlSeat;
    }

    public String name() {
        return name;
    }

    public boolean isRemoved() {
        return removed;
    }

    public Audience audience() {
        return audience;
    }

    public Reporter reporter() {
        return reporter;
    }

    public Serials serials() {
        return reporter.serials;
    }

    public KeyboardDevice keyboard() {
        return keyboard;
    }

    public PointerState pointer() {
        return pointer;
    }

    public TouchDevice touch() {
        return touch;
    }

    public DragWatch drags() {
        return drags;
    }

    @Override
    public void name(String seatName) {
        name = seatName;
    }

    @Override
    public void capabilities(WlSeat.Capability capabilities) {
        boolean changed = keyboard.setPresent(capabilities.contains(WlSeat.Capability.KEYBOARD));
        changed |= pointer.setPresent(reporter.isLive() && capabilities.contains(WlSeat.Capability.POINTER), drags);
        changed |= touch.setPresent(reporter.isLive() && capabilities.contains(WlSeat.Capability.TOUCH), drags);
        if (changed) {
            reporter.fire(InputSignal.DEVICES_CHANGED, reporter.seat());
        }
    }

    long deadline() {
        return Math.min(keyboard.deadline(), pointer.deadline());
    }

    void tick(long now) {
        keyboard.tick(now);
        pointer.tick();
        touch.tick();
    }

    /** Ends all that is under way, and tells the listeners. */
    void unplug() {
        removed = true;
        keyboard.setPresent(false);
        pointer.setPresent(false, drags);
        touch.setPresent(false, drags);
        drags.unplugged();
    }

    void close() {
        reporter.fallSilent();
        unplug();
        drags.close();
        wlSeat.close();
    }
}

package dev.waylark.toolkit.tablet;

import dev.waylark.protocol.tablet.v2.ZwpTabletPadGroupV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletV2;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.internal.input.CodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The buttons, rings, strips and dials on a tablet or a remote. Its description stays readable after it is removed, and
 * setting feedback then does nothing.
 */
public final class TabletPad {
    final Tablets owner;
    final PadSignal signal;
    boolean announced;

    private final ZwpTabletPadV2 proxy;
    private final List<PadGroup> groups = new ArrayList<>();
    private final List<String> paths = new ArrayList<>();
    private final Map<Integer, Feedback> feedback = new TreeMap<>();
    private final CodeSet held = new CodeSet();
    private int buttonCount;
    private boolean focused;
    private @Nullable Tablet tablet;
    private @Nullable WlSurface surface;
    private @Nullable AppSurface appSurface;

    TabletPad(Tablets owner, ZwpTabletPadV2 proxy) {
        this.owner = owner;
        this.proxy = proxy;
        signal = new PadSignal(this, owner.clock);
        proxy.setListener(new Reader());
    }

    /** {@return how many buttons it has, with those that the compositor keeps for itself} */
    public int buttonCount() {
        return buttonCount;
    }

    /** {@return its groups, each with a mode of its own; unmodifiable} */
    public List<PadGroup> groups() {
        return List.copyOf(groups);
    }

    /** {@return the system's names for the device; unmodifiable} */
    public List<String> paths() {
        return List.copyOf(paths);
    }

    /** {@return the tablet that it is attached to, or null before its first enter and once that tablet is removed} */
    public @Nullable Tablet tablet() {
        return tablet;
    }

    /** {@return the window, popup or layer surface that has its focus, or null as for {@link TabletEvent#surface()}} */
    public @Nullable AppSurface surface() {
        return appSurface;
    }

    /** {@return the surface that has its focus, or null if that is none that this display knows} */
    public @Nullable WlSurface wlSurface() {
        return surface;
    }

    /**
     * Asks about a button.
     *
     * @param button its index
     * @return whether it is held
     */
    public boolean isButtonDown(int button) {
        return held.contains(button);
    }

    /**
     * Says what a button does, for the compositor's on-screen help. The text holds in every mode until it is replaced.
     *
     * @param button its index
     * @param description for the user, in their language; cut at 4,000 bytes
     * @throws IllegalArgumentException if the pad has no such button
     */
    public void setFeedback(int button, String description) {
        if (button < 0 || button >= buttonCount) {
            throw new IllegalArgumentException(this + " has no button " + button);
        }
        feedback.computeIfAbsent(button, _ -> new Feedback((text, serial) -> proxy.setFeedback(button, text, serial)))
                .set(description, groupOf(button));
    }

    /** {@return whether it was unplugged, or its {@link Tablets} closed} */
    public boolean isRemoved() {
        return proxy.isClosed();
    }

    /** {@return the protocol object, which the helper owns and listens to} */
    public ZwpTabletPadV2 zwpTabletPadV2() {
        return proxy;
    }

    @Override
    public String toString() {
        return "TabletPad[" + buttonCount + " buttons, " + groups.size() + " groups"
                + (isRemoved() ? ", removed]" : "]");
    }

    void sendFeedback(PadGroup group) {
        feedback.forEach((button, text) -> {
            if (group.has(button)) {
                text.send(group);
            }
        });
    }

    void tabletRemoved(Tablet removed) {
        if (removed.equals(tablet)) {
            loseFocus();
            tablet = null;
        }
    }

    void remove() {
        loseFocus();
        groups.forEach(PadGroup::close);
        proxy.close();
        if (owner.pads.remove(this) && announced) {
            owner.listeners.deliver(TabletListener::padRemoved, this);
        }
    }

    private @Nullable PadGroup groupOf(int button) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).has(button)) {
                return groups.get(i);
            }
        }
        return null;
    }

    private void release(int button, boolean synthetic) {
        if (held.remove(button)) {
            owner.listeners.deliver(TabletListener::padButtonReleased, signal.of(button, groupOf(button), synthetic));
        }
    }

    private void loseFocus() {
        while (!held.isEmpty()) {
            release(held.last(), true);
        }
        groups.forEach(PadGroup::interrupt);
        if (focused) {
            focused = false;
            owner.listeners.deliver(TabletListener::padLeft, this);
        }
        surface = null;
        appSurface = null;
    }

    private final class Reader implements ZwpTabletPadV2.Listener {
        @Override
        public void group(ZwpTabletPadGroupV2 group) {
            groups.add(new PadGroup(TabletPad.this, group, groups.size()));
        }

        @Override
        public void path(String path) {
            paths.add(path);
        }

        @Override
        public void buttons(int count) {
            buttonCount = Math.max(0, count);
        }

        @Override
        public void done() {
            if (!announced) {
                announced = true;
                owner.listeners.fire(TabletListener::padAdded, TabletPad.this);
            }
        }

        @Override
        public void button(int time, int button, ZwpTabletPadV2.ButtonState state) {
            owner.clock.setMillis(time);
            if (state.value() != ZwpTabletPadV2.ButtonState.PRESSED_VALUE) {
                release(button, false);
            } else if (held.add(button)) {
                owner.listeners.deliver(TabletListener::padButtonPressed, signal.of(button, groupOf(button), false));
            }
            owner.listeners.rethrow();
        }

        @Override
        public void enter(int serial, @Nullable ZwpTabletV2 attached, @Nullable WlSurface entered) {
            if (focused) {
                loseFocus();
            }
            focused = true;
            tablet = owner.find(attached);
            surface = entered;
            appSurface = owner.surfaceOf(entered);
            owner.listeners.fire(TabletListener::padEntered, TabletPad.this);
        }

        @Override
        public void leave(int serial, @Nullable WlSurface left) {
            loseFocus();
            owner.listeners.rethrow();
        }

        @Override
        public void removed() {
            remove();
            owner.listeners.rethrow();
        }
    }
}

package dev.waylark.toolkit.internal.input;

import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.internal.event.Listeners;

/** What the program learns of one seat, or of all together: its listeners, and the sums that it polls. */
public final class Audience {
    private final Listeners<InputListener> listeners = new Listeners<>();
    private InputTally shown = new InputTally();
    private InputTally next = new InputTally();

    public Listeners<InputListener> listeners() {
        return listeners;
    }

    /** What the latest poll brought. */
    public InputTally shown() {
        return shown;
    }

    /** Where an event is counted: one that arrives between polls waits for the next, or the program would miss it. */
    InputTally tally(boolean polling) {
        return polling ? shown : next;
    }

    void turnOver() {
        InputTally old = shown;
        shown = next;
        next = old;
        old.clear();
    }
}

package dev.waylark.toolkit.inputmethod;

import dev.waylark.EventQueue;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.input.CodeSet;
import dev.waylark.toolkit.internal.input.InputClock;
import dev.waylark.toolkit.internal.input.KeyDecoder;
import dev.waylark.toolkit.internal.input.KeyRepeat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Decodes grabbed keys, offers them to listeners, and passes on the rest. It is also the event that they get. */
final class KeyGrab implements GrabbedKey {
    final KeyDecoder decoder = new KeyDecoder();
    final KeyRepeat repeat = new KeyRepeat();

    /** Whether the program asks for keys. A grab of v1 outlasts that, and then passes everything on. */
    boolean wanted;

    private final Listeners<InputMethodListener> listeners;
    private final EventQueue queue;
    private final Forwarder program;
    private final InputClock clock = new InputClock();
    private final CodeSet held = new CodeSet();
    private final CodeSet kept = new CodeSet();
    private int serial;
    private int time;
    private boolean offering;
    private boolean endAfterOffer;
    private int presses;

    private int key;
    private String text = "";
    private boolean repeated;
    private boolean synthetic;
    private boolean consumed;

    /** The way to the program that has the field. */
    interface Forwarder {
        void forward(int serial, int time, int key, boolean pressed);
    }

    KeyGrab(Listeners<InputMethodListener> listeners, EventQueue queue, Forwarder program) {
        this.listeners = listeners;
        this.queue = queue;
        this.program = program;
    }

    void take(int keySerial, int keyTime, int code, WlKeyboard.KeyState state) {
        serial = keySerial;
        time = keyTime;
        clock.setMillis(keyTime);
        if (state.equals(WlKeyboard.KeyState.RELEASED)) {
            if (!kept.contains(code)) {
                program.forward(serial, time, code, false);
            }
            release(code, false);
        } else if (kept.contains(code)) {
            offer(code, true);
        } else if (held.add(code)) {
            repeat.stop();
            if (offer(code, false) && decoder.repeats(code)) {
                repeat.start(code, System.nanoTime());
                scheduleRepeat(++presses);
            }
        }
        listeners.rethrow();
    }

    /** The grab is over, so no release will come. */
    void end() {
        // A listener may end the grab, and its release must not overwrite the press that is being delivered.
        endAfterOffer = offering;
        if (offering) {
            return;
        }
        while (!held.isEmpty()) {
            release(held.last(), true);
        }
        decoder.releaseModifiers();
        decoder.cancelCompose();
    }

    /** Tells whether the key is now held and kept from the program. */
    private boolean offer(int code, boolean again) {

        describe(code, !wanted ? "" : again ? decoder.text(code) : decoder.press(code), again, false);
        kept.remove(code);
        if (wanted) {
            offering = true;
            listeners.deliver(InputMethodListener::keyPressed, this);
            offering = false;
        }
        if (consumed) {
            kept.add(code);
        } else {
            // From here on the program repeats it, as when Backspace has used up the pre-edit.
            program.forward(serial, time, code, true);
        }
        if (endAfterOffer) {
            end();
        }
        return kept.contains(code);
    }

    private void release(int code, boolean madeUp) {
        if (repeat.key() == code) {
            repeat.stop();
        }
        describe(code, "", false, madeUp);
        consumed = kept.remove(code);
        if (held.remove(code) && (wanted || consumed || madeUp)) {
            listeners.deliver(InputMethodListener::keyReleased, this);
        }
    }

    private void scheduleRepeat(int press) {
        if (repeat.isActive()) {
            CompletableFuture.delayedExecutor(repeat.due() - System.nanoTime(), TimeUnit.NANOSECONDS, queue)
                    .execute(() -> {
                        if (press == presses) {
                            if (repeat.take(System.nanoTime()) >= 0 && !offer(repeat.key(), true)) {
                                repeat.stop();
                            }
                            scheduleRepeat(press);
                            listeners.rethrow();
                        }
                    });
        }
    }

    private void describe(int code, String typed, boolean again, boolean madeUp) {
        key = code;
        text = typed;
        repeated = again;
        synthetic = madeUp;
        consumed = false;
    }

    @Override
    public int key() {
        return key;
    }

    @Override
    public int keysym() {
        return decoder.keysym(key);
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public int modifiers() {
        return decoder.modifiers();
    }

    @Override
    public boolean isRepeat() {
        return repeated;
    }

    @Override
    public boolean isSynthetic() {
        return synthetic;
    }

    @Override
    public long timeNanos() {
        return clock.nanos();
    }

    @Override
    public void consume() {
        consumed = true;
    }

    @Override
    public boolean isConsumed() {
        return consumed;
    }

    @Override
    public String toString() {
        return "GrabbedKey[" + Keys.name(key) + ", \"" + text + "\"" + (repeated ? ", repeat" : "")
                + (synthetic ? ", synthetic" : "") + (consumed ? ", consumed]" : "]");
    }
}

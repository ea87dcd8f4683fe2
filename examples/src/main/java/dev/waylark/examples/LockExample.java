package dev.waylark.examples;

import dev.waylark.WaylandException;
import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.launch.Seats;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.CustomSurface;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.lock.LockSurface;
import dev.waylark.toolkit.lock.SessionLock;
import java.awt.Color;
import java.awt.Font;
import java.time.Duration;

/**
 * Locks the session, and shows a dot for each character typed. It checks no password: Escape unlocks. If it is killed
 * instead, the session stays locked, as it would for a real locker.
 */
public final class LockExample implements InputListener {
    static final int BACKGROUND = 0x1d3557;
    static final int DOT = 0xf4a261;

    private final StringBuilder typed = new StringBuilder();
    private boolean changed;
    private boolean done;

    private LockExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect();
                SessionLock lock = rehearseAndLock(toolkit)) {
            LockExample example = new LockExample();
            toolkit.input().addListener(example);
            for (long n = 0; n < frames && !example.done && !lock.isFinished(); n++) {
                for (LockSurface surface : lock.surfaces()) {
                    if (example.changed || surface.needsRedraw()) {
                        example.paint(surface);
                    }
                }
                example.changed = false;
                toolkit.dispatch(frames == Long.MAX_VALUE ? Duration.ofHours(1) : Seats.IDLE_FRAME);
            }
            if (lock.isFinished()) {
                throw new WaylandException("The compositor refused or ended the lock. Another locker may be running.");
            }
            // Not in a finally block: a real locker gets here only with the right password.
            lock.unlock();
            System.out.println("Unlocked, after " + example.length() + " characters.");
        }
    }

    @Override
    public void textTyped(KeyEvent event) {
        typed.append(event.text());
        changed = true;
    }

    @Override
    public void keyPressed(KeyEvent event) {
        if (event.keysym() == Keysyms.ESCAPE) {
            done = true;
        } else if (event.keysym() == Keysyms.BACKSPACE && !typed.isEmpty()) {
            typed.setLength(typed.offsetByCodePoints(typed.length(), -1));
            changed = true;
        }
    }

    /** Java2D and the fonts load with the first text. If that failed under the lock, nobody could unlock. */
    private static SessionLock rehearseAndLock(Toolkit toolkit) {
        try (AppSurface offscreen = new CustomSurface(toolkit, false) {}) {
            new LockExample().paint(offscreen);
        }
        return SessionLock.open(toolkit);
    }

    private int length() {
        return typed.codePointCount(0, typed.length());
    }

    private void paint(AppSurface surface) {
        surface.java2d().paint(g -> {
            g.setBackground(new Color(BACKGROUND));
            g.clearRect(0, 0, surface.width(), surface.height());
            g.translate(surface.width() / 2, surface.height() / 2);
            g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 16));
            String hint = "Type anything. Escape unlocks.";
            g.drawString(hint, -g.getFontMetrics().stringWidth(hint) / 2, -20);
            g.setColor(new Color(DOT));
            for (int i = 0; i < length(); i++) {
                g.fillOval(20 * i - 10 * length() + 4, 0, 12, 12);
            }
        });
    }
}

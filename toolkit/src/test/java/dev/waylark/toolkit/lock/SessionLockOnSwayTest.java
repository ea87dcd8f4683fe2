package dev.waylark.toolkit.lock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Needs(value = "ext_session_lock_manager_v1", unstable = true)
class SessionLockOnSwayTest {
    private static final int SECRET = 0x00ffff;
    private static final int COVER = 0x0000ff;

    @RegisterExtension
    final CompositorExtension<Sway> extension = CompositorExtension.of(() -> Sway.builder()
            .size(400, 300)
            .layout("us")
            .config("output * resolution 400x300")
            .start());

    private Sway sway;
    private Desk session;
    private Desk locker;

    @BeforeEach
    void open() {
        sway = extension.get();
        session = new Desk(sway);
        session.find(session.toolkit.createWindow("Secret", 400, 300), SECRET);
        locker = new Desk(sway);
    }

    @AfterEach
    void close() {
        locker.close();
        session.close();
    }

    @Test
    @Feature("Session lock: every monitor, and typed text")
    void itCoversTwoOutputsReadsTextAndUnlocks() {
        sway.addOutput();
        locker.until("two outputs", () -> locker.toolkit.outputs().size() == 2);
        StringBuilder password = new StringBuilder();
        StringBuilder leaked = new StringBuilder();
        locker.toolkit.input().addListener(typingInto(password));
        session.toolkit.input().addListener(typingInto(leaked));
        SessionLock lock = lock();
        assertThat(lock.surfaces()).extracting(LockSurface::output).isEqualTo(locker.toolkit.outputs());
        seeCovered(lock, 800, 300);

        sway.input().tap(Keys.LEFT_SHIFT, Keys.P);
        sway.input().tap(Keys.W);
        locker.until("the password", () -> password.toString().equals("Pw"));
        session.toolkit.roundtrip();
        assertThat(leaked).isEmpty();

        lock.unlock();
        assertThat(lock.isLocked()).isFalse();
        assertThat(locker.toolkit.surfaces()).isEmpty();
        sway.awaitPixel(20, 20, SECRET);
    }

    @Test
    @Feature("Session lock: hot-plug")
    void itFollowsOutputsThatComeChangeAndGo() {
        SessionLock lock = lock();
        sway.addOutput();
        seeCovered(lock, 800, 300);
        LockSurface second = lock.surfaces().getLast();

        sway.msg("output HEADLESS-2 resolution 600x300 scale 1.5");
        locker.until("the new size", () -> second.height() == 200 && second.scale() == 1.5);
        assertThat(second.framebufferWidth()).isEqualTo(600);
        locker.see("a scaled lock", () -> draw(lock), shot -> Pixels.matches(shot, 1199, 299, COVER));

        sway.msg("output HEADLESS-2 unplug");
        locker.until("the surface to close", second::isClosed);
        assertThat(lock.surfaces()).hasSize(1);
        seeCovered(lock, 400, 300);
    }

    @Test
    @Feature("Session lock: refusal")
    void aSecondLockerIsRefusedAndCannotUnlock() {
        SessionLock first = lock();
        SessionLock second = SessionLock.open(session.toolkit);
        session.until("the refusal", second::isFinished);
        assertThat(second.isLocked()).isFalse();
        assertThat(second.surfaces()).isEmpty();
        second.unlock();
        seeCovered(first, 400, 300);
    }

    @Test
    @Feature("Session lock: only unlock() unlocks")
    void closingAnExceptionAndDisconnectingLeaveItLocked() {
        assertThatThrownBy(() -> {
                    try (SessionLock lock = lock()) {
                        seeCovered(lock, 400, 300);
                        throw new ArithmeticException();
                    }
                })
                .isInstanceOf(ArithmeticException.class);
        locker.see("a closed lock", shot -> Pixels.count(shot, COVER) == 0);
        assertThat(Pixels.count(sway.screenshot(), SECRET)).isZero();
        locker.close();
        session.toolkit.roundtrip();
        assertThat(Pixels.count(sway.screenshot(), SECRET)).isZero();

        // An unlock that comes before the compositor's answer waits for it.
        locker = new Desk(sway);
        SessionLock.open(locker.toolkit).unlock();
        sway.awaitPixel(20, 20, SECRET);
    }

    private SessionLock lock() {
        SessionLock lock = SessionLock.open(locker.toolkit);
        locker.until("the lock", lock::isLocked);
        return lock;
    }

    private void seeCovered(SessionLock lock, int width, int height) {
        locker.see(
                "a lock over " + width,
                () -> draw(lock),
                shot -> shot.getWidth() == width && shot.getHeight() == height && isCovered(shot));
    }

    /** The cursor may be in the picture. */
    private static boolean isCovered(BufferedImage shot) {
        return Pixels.count(shot, COVER) > shot.getWidth() * shot.getHeight() - 24 * 24;
    }

    private static void draw(SessionLock lock) {
        lock.surfaces().stream().filter(LockSurface::needsRedraw).forEach(surface -> Desk.paint(surface, COVER));
    }

    private static InputListener typingInto(StringBuilder text) {
        return new InputListener() {
            @Override
            public void textTyped(KeyEvent event) {
                text.append(event.text());
            }
        };
    }
}

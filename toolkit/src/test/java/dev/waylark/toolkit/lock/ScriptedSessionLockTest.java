package dev.waylark.toolkit.lock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.SurfaceListener;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes over the wire, also where no real compositor at hand has the protocol or would do these things. */
class ScriptedSessionLockTest {
    private static final String LOCK = "ext_session_lock_v1";
    private static final String SURFACE = "ext_session_lock_surface_v1";

    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final ScriptedCompositor compositor = desktop.compositor();
    private final ScriptedGlobal manager = compositor.advertise("ext_session_lock_manager_v1");
    private final ScriptedGlobal monitor = desktop.addOutput("ONE", 40, 30, 1);
    private final Desk desk = new Desk(desktop);
    private final List<String> heard = new ArrayList<>();
    private SessionLock lock;

    @BeforeEach
    void open() {
        compositor.on(LOCK + ".get_lock_surface", request -> request.created().send("configure", 7, 40, 30));
        lock = SessionLock.open(desk.toolkit);
        lock.addListener(new SessionLockListener() {
            @Override
            public void surfaceAdded(LockSurface surface) {
                heard.add(surface.output().name() + " " + surface);
            }

            @Override
            public void locked(SessionLock granted) {
                assertThat(granted).isSameAs(lock);
                heard.add("locked");
            }

            @Override
            public void finished(SessionLock over) {
                assertThat(over).isSameAs(lock);
                heard.add("finished");
            }
        });
        desk.toolkit.roundtrip();
    }

    @AfterEach
    void close() {
        try (desktop) {
            desk.close();
        }
    }

    @Test
    void withoutTheProtocolTheAnswerIsOneLine() {
        manager.remove();
        desk.toolkit.roundtrip();
        assertThat(SessionLock.tryOpen(desk.toolkit)).isEmpty();
        assertThatThrownBy(() -> SessionLock.open(desk.toolkit))
                .isInstanceOf(MissingGlobalException.class)
                .hasMessage("This compositor has no session lock: it does not offer ext_session_lock_manager_v1.");
    }

    @Test
    void surfacesComeAndGoWithTheMonitors() {
        answer("locked");
        LockSurface first = lock.surfaces().getFirst();
        desktop.addOutput("TWO", 40, 30, 1);
        monitor.remove();
        desk.until("the change", () -> first.isClosed() && lock.surfaces().size() == 1);
        assertThat(heard).containsExactly("ONE LockSurface[40x30]", "locked", "TWO LockSurface[40x30]");
        assertThat(compositor.objects(SURFACE)).hasSize(1);
    }

    @Test
    void noCommitComesBeforeTheAcknowledgementOrWithAnotherSize() {
        LockSurface surface = lock.surfaces().getFirst();
        Desk.paint(surface, 1);
        compositor.awaitObject(SURFACE).send("configure", 8, 60, 50);
        desk.until(
                "a commit for the new size",
                () -> compositor.requests("wl_surface.commit").size() > 1);

        // This compositor has no viewports, so the buffers themselves must fit.
        assertThat(compositor.requests().stream()
                        .map(request -> switch (request.name()) {
                            case SURFACE + ".ack_configure" -> "ack " + request.getInt("serial");
                            case "wl_surface.attach" ->
                                "" + request.getObject("buffer").origin().getInt("width");
                            case "wl_surface.commit" -> "commit";
                            default -> "";
                        })
                        .filter(step -> !step.isEmpty()))
                .containsExactly("ack 7", "40", "commit", "ack 8", "60", "commit");
        assertThat(surface.needsRedraw()).isTrue();
    }

    @Test
    void aListenerThatThrowsLeavesNoBufferOfTheOldSize() {
        LockSurface surface = lock.surfaces().getFirst();
        Desk.paint(surface, 1);
        surface.addListener(new SurfaceListener() {
            @Override
            public void resized(AppSurface resized) {
                throw new ArithmeticException();
            }
        });
        compositor.awaitObject(SURFACE).send("configure", 8, 60, 50);
        assertThatThrownBy(desk.toolkit::roundtrip).isInstanceOf(ArithmeticException.class);
        assertThat(attachedWidth()).isEqualTo(60);
    }

    @Test
    void aFrameThatAConfigureOvertookIsDropped() {
        LockSurface surface = lock.surfaces().getFirst();
        var frame = surface.acquire();
        compositor.awaitObject(SURFACE).send("configure", 8, 60, 50);
        desk.toolkit.roundtrip();
        frame.present();
        assertThat(attachedWidth()).isEqualTo(60);
        assertThat(surface.needsRedraw()).isTrue();
        Desk.paint(surface, 1);
        assertThat(surface.needsRedraw()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lock", "surface", "toolkit", "display", "exception", "finished"})
    void nothingButUnlockEndsAGrantedLock(String ending) {
        answer("locked");
        switch (ending) {
            case "lock" -> lock.close();
            case "surface" -> lock.surfaces().getFirst().close();
            case "toolkit" -> desk.toolkit.close();
            case "finished" -> answer("finished");
            case "exception" -> {
                desk.toolkit.execute(() -> {
                    throw new ArithmeticException();
                });
                assertThatThrownBy(desk.toolkit::poll).isInstanceOf(ArithmeticException.class);
            }
            default -> {}
        }
        desk.display.roundtrip();
        desk.display.close();
        Eventually.until("the hang-up", () -> compositor.clients().isEmpty());
        assertThat(endings()).isEmpty();
        assertThatThrownBy(lock::unlock).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anUnlockWorksAfterClosingAndOnlyOnce() {
        lock.close();
        compositor.awaitObject(LOCK).send("locked");
        lock.unlock();
        assertThat(endings()).containsExactly(LOCK + ".unlock_and_destroy");
        lock.unlock();
        assertThat(lock).hasToString("SessionLock[unlocked, closed]");
    }

    @Test
    void aRefusalClosesTheSurfacesAndDestroysTheLock() {
        answer("finished");
        lock.unlock();
        desktop.addOutput("TWO", 40, 30, 1);
        desk.until("the monitor", () -> desk.toolkit.outputs().size() == 2);
        assertThat(heard).endsWith("finished").doesNotContain("locked");
        assertThat(desk.toolkit.surfaces()).isEmpty();
        assertThat(endings()).containsExactly(LOCK + ".destroy");
    }

    private int attachedWidth() {
        desk.toolkit.roundtrip();
        return compositor
                .requests("wl_surface.attach")
                .getLast()
                .getObject("buffer")
                .origin()
                .getInt("width");
    }

    private void answer(String event) {
        compositor.awaitObject(LOCK).send(event);
        desk.toolkit.roundtrip();
    }

    private List<String> endings() {
        return compositor.requests().stream()
                .map(Request::name)
                .filter(name -> name.startsWith(LOCK) && name.endsWith("destroy"))
                .toList();
    }
}

package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Pointer;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.RealInput;
import dev.waylark.toolkit.ScrollEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RealPointerTest extends RealInput {
    @Test
    @Feature("Pointer: motion, buttons and wheels")
    void pointsClicksAndScrolls() {
        pointAt(120, 80);
        user.click(Buttons.RIGHT);
        assertThat(rig.await("buttonPressed")).startsWith("buttonPressed RIGHT at 1");
        assertThat(rig.await("buttonReleased RIGHT")).doesNotContain("synthetic");

        double[] steps = sumScrolling();
        user.scroll(-1, 3);
        rig.until("four detents", () -> steps[1] >= 3);
        assertThat(steps).containsExactly(-1, 3);
        assertThat(rig.heard()).noneMatch(line -> line.startsWith("scrolled by 0.0, 0.0"));
    }

    @Test
    @Feature("Pointer: high-resolution scrolling")
    @Needs(value = "wl_seat:8", abilities = Ability.FINE_SCROLL)
    void scrollsByPartsOfADetent() {
        pointAt(120, 80);
        double[] steps = sumScrolling();
        user.scrollFinely(0, 60);
        rig.until("half a detent", () -> steps[1] > 0);
        assertThat(steps).containsExactly(0, 0.5);

        for (int i = 0; i < 4; i++) {
            user.scrollFinely(0, 15);
        }
        user.click(Buttons.LEFT);
        rig.until("the click", () -> rig.input.wasButtonReleased(Buttons.LEFT));
        assertThat(steps).containsExactly(0, 1);
        assertThat(rig.heard()).noneMatch(line -> line.startsWith("scrolled by 0.0, 0.0"));
    }

    @Test
    @Feature("Pointer: lock, confine and relative motion")
    void locksThenConfinesThenReleases() {
        Pointer pointer = rig.seat().pointer();
        clickAt(200, 200);
        rig.input.lockPointer(rig.window);
        rig.until("the lock", pointer::isLocked);

        user.moveBy(30, -20);
        double[] moved = new double[2];
        rig.until("relative motion", () -> {
            moved[0] += rig.input.deltaX();
            moved[1] += rig.input.deltaY();
            return moved[0] != 0;
        });
        assertThat(moved).containsExactly(30, -20);
        assertThat(isAt(200, 200)).isTrue();

        rig.input.confinePointer(rig.window, 150, 150, 100, 100);
        assertThat(pointer.isLocked()).isFalse();
        rig.until("the confinement", pointer::isConfined);
        // KWin refuses a whole movement that would leave, where the others cut it short.
        user.moveBy(30, 0);
        user.moveBy(100, 0);
        user.click(Buttons.LEFT);
        rig.await("buttonReleased");
        assertThat(pointer.x()).isBetween(230.0, 250.0);

        rig.input.releasePointer(rig.window);
        rig.toolkit.roundtrip();
        user.moveBy(100, 0);
        rig.until("the way out", () -> pointer.x() > 300);
    }

    @Test
    @Feature("Pointer: lock, confine and relative motion")
    void aLockFromBeforeTheWindowWasShownAgainEndsWithTheFocus() {
        Pointer pointer = rig.seat().pointer();
        rig.input.lockPointer(rig.window);
        rig.window.hide();
        awaitScreen("no window", image -> Pixels.count(image, InputRig.COLOUR) == 0);
        rig.window.show();
        findTheWindow();
        user.moveTo(area.x + 20, area.y + 20);
        user.click(Buttons.LEFT);
        rig.until("the lock", pointer::isLocked);

        try (InputRig thief = new InputRig(compositor, window -> window.size(40, 40))) {
            thief.until("focus", () -> thief.seat().keyboard().focus() != null);
            rig.until("the end of the lock", () -> !pointer.isLocked());
        }
        awaitFocus();
        user.click(Buttons.LEFT);
        rig.until("the lock again", pointer::isLocked);
        rig.window.close();
        rig.toolkit.roundtrip();
        assertThat(compositor.log()).doesNotContain("pointer-constraints.c");
    }

    /** Mutter and KWin have a protocol for it in their newer releases. On the others a brief lock stands in. */
    @Test
    @Feature("Pointer: warp")
    void warps() {
        clickAt(300, 100);
        assertThat(rig.seat().pointer().warp(100, 200)).isTrue();
        rig.toolkit.roundtrip();
        awaitNear(100, 200);
    }

    @Test
    @Feature("Pointer: warp")
    void warpsALockedPointerWhenTheLockEnds() {
        clickAt(300, 100);
        rig.input.lockPointer(rig.window);
        rig.until("the lock", rig.seat().pointer()::isLocked);
        assertThat(rig.seat().pointer().warp(100, 200)).isTrue();
        rig.input.releasePointer(rig.window);
        rig.toolkit.roundtrip();
        awaitNear(100, 200);
    }

    @Test
    @Feature("Touch: several fingers")
    @Needs(abilities = Ability.TOUCH)
    void followsTwoFingers() {
        user.touchDown(0, area.x + 100, area.y + 100);
        assertThat(rig.await("touchDown")).contains("100.0, 100.0");
        user.touchDown(1, area.x + 200, area.y + 150);
        rig.await("touchDown");
        user.touchMove(1, area.x + 210, area.y + 170);
        assertThat(rig.await("touchMoved")).contains("210.0, 170.0");
        assertThat(rig.seat().touch().count()).isEqualTo(2);

        user.touchUp(0);
        assertThat(rig.await("touchUp")).contains("100.0, 100.0").doesNotContain("synthetic");
        user.touchUp(1);
        rig.await("touchUp");
        rig.await("touchFrame");
        assertThat(rig.seat().touch().count()).isZero();
    }

    @Test
    @Feature("Input: timestamps in nanoseconds")
    @Needs("zwp_input_timestamps_manager_v1")
    void timesEventsInNanoseconds() {
        pointAt(200, 200);
        List<Long> times = new ArrayList<>();
        Set<Integer> resolutions = new HashSet<>();
        Consumer<InputEvent> note = event -> {
            times.add(event.timeNanos());
            resolutions.add(event.timeResolutionNanos());
        };
        rig.input.addListener(new InputListener() {
            @Override
            public void keyReleased(KeyEvent event) {
                note.accept(event);
            }

            @Override
            public void pointerMoved(PointerEvent event) {
                note.accept(event);
            }

            @Override
            public void buttonPressed(ButtonEvent event) {
                note.accept(event);
            }

            @Override
            public void scrolled(ScrollEvent event) {
                note.accept(event);
            }
        });
        user.tap(Keys.A);
        user.moveBy(3, 3);
        user.click(Buttons.LEFT);
        user.scroll(0, 1);
        rig.await("scrolled");
        assertThat(rig.input.supportsPreciseTimestamps()).isTrue();
        assertThat(resolutions).containsExactly(1);
        assertThat(times).hasSize(4).isSorted().doesNotHaveDuplicates().anyMatch(nanos -> nanos % 1_000_000 != 0);
    }

    /** A compositor need not report a warp, so the mouse is nudged. */
    private void awaitNear(int x, int y) {
        user.moveBy(5, 5);
        rig.until("the pointer near where it was sent", () -> isAt(x + 5, y + 5));
    }

    private double[] sumScrolling() {
        double[] steps = new double[2];
        rig.input.addListener(new InputListener() {
            @Override
            public void scrolled(ScrollEvent event) {
                steps[0] += event.stepsX();
                steps[1] += event.stepsY();
            }
        });
        return steps;
    }
}

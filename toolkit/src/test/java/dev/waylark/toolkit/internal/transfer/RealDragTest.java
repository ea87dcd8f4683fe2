package dev.waylark.toolkit.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.GtkPeer;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Drag;
import dev.waylark.toolkit.Drop;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.RealInput;
import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Feature("Transfers: drag and drop")
class RealDragTest extends RealInput {
    private static final int GREEN = 0x00ff00;
    private static final List<Path> FILES = List.of(Path.of("/some folder/a b#1%.txt"), Path.of("/second"));

    private final AtomicReference<Drop> over = new AtomicReference<>();
    private final AtomicReference<CompletableFuture<List<Path>>> read = new AtomicReference<>();

    @BeforeEach
    void takeFiles() {
        rig.input.addListener(new InputListener() {
            @Override
            public void dragEntered(Drop drop) {
                drop.accept(Content.FILES, DndAction.COPY.or(DndAction.MOVE), DndAction.MOVE);
                over.set(drop);
            }

            @Override
            public void dropped(Drop drop) {
                read.set(drop.readFiles());
            }
        });
    }

    @Test
    void movesFilesFromOneClientToAnotherAcrossItsFrame() {
        int[] icon = new int[20 * 20];
        Arrays.fill(icon, 0xffff00ff);
        try (InputRig source = smallWindow()) {
            Point target = spotOf(InputRig.COLOUR);
            press(source, spotOf(GREEN));
            Drag drag = source.seat()
                    .startDrag(
                            Content.files(FILES),
                            DndAction.COPY.or(DndAction.MOVE),
                            Cursor.image(20, 20, icon, 19, 19));
            source.toolkit.roundtrip();
            // Over the title bar and the borders. A small window may cover one of those places, but not all.
            for (int x : new int[] {-3, 20, WIDTH / 2, WIDTH + 3}) {
                user.moveTo(area.x + x, Math.max(0, area.y - 10));
                rig.toolkit.roundtrip();
                rig.toolkit.roundtrip();
            }
            assertThat(source.await("buttonReleased LEFT")).endsWith("synthetic");
            dragTo(target, source, () -> drag.action().equals(DndAction.MOVE) && drag.acceptedType() != null);
            var near = new Rectangle(target.x - 20, target.y - 20, 40, 40);
            awaitScreen("the icon", image -> Pixels.bounds(image, 0xff00ff).intersects(near));
            user.button(Buttons.LEFT, false);
            assertThat(awaitEnd(source, drag)).isEqualTo(DndAction.MOVE);
            assertThat(read.get()).isCompletedWithValue(FILES);
        }
    }

    @Test
    @Feature("Transfers: drags by touch")
    @Needs(abilities = Ability.TOUCH)
    @NotOn(value = "Mutter 43", because = "it starts a drag only for a mouse")
    void dragsByTouch() {
        try (InputRig source = smallWindow()) {
            Point from = spotOf(GREEN);
            Point target = spotOf(InputRig.COLOUR);
            user.touchDown(0, from.x, from.y);
            source.await("touchDown");
            Drag drag = source.seat().startDrag(Content.files(FILES), DndAction.COPY);
            AtomicInteger wiggle = new AtomicInteger();
            rig.until("the target's answer", () -> {
                source.toolkit.roundtrip();
                user.touchMove(0, target.x + wiggle.incrementAndGet() % 2, target.y);
                return drag.action().equals(DndAction.COPY) && drag.acceptedType() != null;
            });
            user.touchUp(0);
            assertThat(awaitEnd(source, drag)).isEqualTo(DndAction.COPY);
            assertThat(read.get()).isCompletedWithValue(FILES);
            assertThat(source.seat().touch().count()).isZero();
        }
    }

    @Test
    @Feature("Transfers: cancelling a drag with Escape")
    @NotOn(
            value = {"Weston", "sway"},
            because = "Escape does not cancel a drag there")
    void releasesTheButtonOnceWhenEscapeCancels() {
        press(rig, new Point(area.x + 100, area.y + 100));
        Drag drag = rig.seat().startDrag(Content.files(FILES), DndAction.COPY);
        dragTo(new Point(area.x + 150, area.y + 150), rig, () -> drag.acceptedType() != null);
        user.tap(Keys.ESCAPE);
        assertThat(rig.await(drag.result())).isEqualTo(DndAction.NONE);
        user.moveBy(5, 5);
        user.button(Buttons.LEFT, false);
        pointAt(200, 200);
        assertThat(rig.heard())
                .filteredOn(line -> line.startsWith("button"))
                .singleElement()
                .asString()
                .endsWith("synthetic");
        assertThat(read.get()).isNull();
    }

    @Test
    @Feature("Transfers: drag and drop, with GTK 4")
    void dragsFromAndToGtk() {
        Path file = FILES.getFirst();
        try (Child gtk = GtkPeer.start(compositor, "", file.toString())) {
            spotOf(GtkPeer.COLOUR);
            Point theirs;
            Point ours = spotOf(InputRig.COLOUR);
            // Our window rises with the press, and would cover GTK's. So a small one is the source.
            try (InputRig source = smallWindow()) {
                press(source, spotOf(GREEN));
                theirs = spotOf(GtkPeer.COLOUR);
                Drag drag = source.seat().startDrag(Content.text("für GTK"), DndAction.COPY);
                dragTo(theirs, source, () -> drag.action().value() != 0 && drag.acceptedType() != null);
                user.button(Buttons.LEFT, false);
                assertThat(awaitEnd(source, drag)).isEqualTo(DndAction.COPY);
                gtk.awaitOutput("[für GTK]");
            }

            over.set(null);
            user.moveTo(theirs.x, theirs.y);
            user.button(Buttons.LEFT, true);
            dragTo(ours, rig, () -> over.get() != null && over.get().action().value() != 0);
            // Once GTK has served a read, it has also answered for its own window, where the drag began.
            rig.await(over.get().readFiles());
            user.moveTo(ours.x + 3, ours.y + 3);
            rig.toolkit.roundtrip();
            rig.toolkit.roundtrip();
            user.button(Buttons.LEFT, false);
            rig.until("the drop", () -> read.get() != null);
            assertThat(rig.await(read.get())).containsExactly(file);
        }
    }

    /** Opens another client's window on top. */
    private InputRig smallWindow() {
        return new InputRig(compositor, GREEN, window -> window.size(60, 60).resizable(false));
    }

    private void press(InputRig source, Point at) {
        source.until("the pointer", () -> {
            user.moveTo(at.x, at.y);
            return source.input.pointerSurface() != null;
        });
        user.button(Buttons.LEFT, true);
        source.await("buttonPressed LEFT");
    }

    private void dragTo(Point target, InputRig source, BooleanSupplier accepted) {
        AtomicInteger wiggle = new AtomicInteger();
        rig.until("the target's answer", () -> {
            user.moveTo(target.x + wiggle.incrementAndGet() % 2, target.y);
            source.toolkit.roundtrip();
            return accepted.getAsBoolean();
        });
        // KWin names an action before it has the target's answer.
        rig.toolkit.roundtrip();
    }

    private DndAction awaitEnd(InputRig source, Drag drag) {
        rig.until("the end of the drag", () -> {
            source.poll();
            return drag.result().isDone();
        });
        return drag.result().join();
    }
}

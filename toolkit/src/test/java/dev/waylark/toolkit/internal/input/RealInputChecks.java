package dev.waylark.toolkit.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.testing.Child;
import dev.waylark.testing.Pixels;
import dev.waylark.testing.RealCompositor;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Drag;
import dev.waylark.toolkit.Drop;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.Pointer;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold on every real compositor, with input injected from outside. */
abstract class RealInputChecks {
    private static final int LARGE = 50 * 1000 * 1000;
    static final String BINARY = "application/octet-stream";
    private static final String FLOWER = "application/x-wayland-dnd-flower";

    InputRig rig;

    abstract RealCompositor compositor();

    dev.waylark.testing.Input user() {
        return compositor().input();
    }

    @BeforeEach
    void openAWindowOverTheWholeScreen() {
        // Weston adds up movements, so after a lock its pointer agrees with X's again only in a corner.
        user().moveTo(0, 0);
        user().moveTo(799, 599);
        rig = new InputRig(compositor(), window -> window.maximized(true));
        rig.until("focus", () -> rig.seat().keyboard().focus() != null && rig.window.width() == 800);
        compositor().awaitPixel(5, 5, InputRig.COLOUR);
        pointAt(400, 300);
    }

    @AfterEach
    void close() {
        rig.close();
    }

    void pointAt(int x, int y) {
        user().moveTo(x, y);
        rig.until("the pointer at " + x + ", " + y, () -> isAt(x, y));
    }

    boolean isAt(double x, double y) {
        return rig.input.pointerSurface() != null && Math.hypot(rig.input.pointerX() - x, rig.input.pointerY() - y) < 1;
    }

    void useLayout(String layout, String name) {
        user().layout(layout);
        rig.until(name, () -> {
            // Both compositors pass on a keymap only once its keyboard is used.
            user().tap(Keys.LEFT_SHIFT);
            return rig.seat().keyboard().layouts().contains(name);
        });
    }

    /** Types chords of physical keys, such as {@code LEFT_SHIFT+A B}. */
    String type(String chords) throws ReflectiveOperationException {
        for (String chord : (chords + " F9").split(" ")) {
            String[] names = chord.split("\\+");
            int[] keys = new int[names.length];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = Keys.class.getField(names[i]).getInt(null);
            }
            user().tap(keys);
        }
        rig.await("keyReleased F9");
        return rig.typed.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            us | English (US) | W | LEFT_SHIFT+Q Y LEFT_SHIFT+DIGIT_2 LEFT_CONTROL+C ENTER SEMICOLON | Qy@;
            de | German       | W | Y SEMICOLON MINUS RIGHT_ALT+E EQUAL E GRAVE LEFT_SHIFT+A         | zöß€éÂ
            fr | French       | Z | Q DIGIT_2 LEFT_SHIFT+DIGIT_2 LEFT_BRACKET E LEFT_SHIFT+LEFT_BRACKET I | aé2êï
            """)
    void typesUnderALayout(String layout, String name, String labelOfW, String chords, String text)
            throws ReflectiveOperationException {
        useLayout(layout, name);
        assertThat(type(chords)).isEqualTo(text);
        assertThat(rig.seat().keyboard().label(Keys.W)).isEqualTo(labelOfW);
    }

    @Test
    void composes() throws ReflectiveOperationException {
        useLayout("us+compose(menu)", "English (US)");
        rig.until("a compose key", () -> {
            user().tap(Keys.LEFT_SHIFT);
            return rig.seat().keyboard().baseKeysym(Keys.MENU) == Keysyms.of("Multi_key");
        });
        assertThat(type("MENU O C MENU S S MENU Q A")).isEqualTo("©ßa");
    }

    @Test
    void repeatsAHeldKeyUntilTheFocusGoes() {
        user().key(Keys.SPACE, true);
        try {
            rig.await("keyPressed SPACE, keysym space, repeat");
            assertThat(rig.input.isKeyDown(Keys.SPACE)).isTrue();
            try (InputRig thief = new InputRig(compositor(), window -> window)) {
                thief.until("focus", () -> thief.seat().keyboard().focus() != null);
                assertThat(rig.await("keyReleased SPACE")).endsWith("synthetic");
                rig.await("keyboardLeft");
                assertThat(rig.input.isKeyDown(Keys.SPACE)).isFalse();
                assertThat(Inside.of(rig.seat()).keyboard().deadline()).isEqualTo(Long.MAX_VALUE);
            }
        } finally {
            user().key(Keys.SPACE, false);
        }
    }

    @Test
    void pointsClicksAndScrolls() {
        pointAt(120, 80);
        user().click(Buttons.RIGHT);
        assertThat(rig.await("buttonPressed")).startsWith("buttonPressed RIGHT at 1");
        assertThat(rig.await("buttonReleased RIGHT")).doesNotContain("synthetic");
        user().scroll(-1, 3);
        double[] steps = new double[2];
        rig.until("four detents", () -> {
            steps[0] += rig.input.scrollX();
            steps[1] += rig.input.scrollY();
            return steps[1] >= 3;
        });
        assertThat(steps).containsExactly(-1, 3);
    }

    @Test
    void locksThenConfinesThenReleases() {
        Pointer pointer = rig.seat().pointer();
        user().click(Buttons.LEFT);
        rig.await("buttonReleased");
        rig.input.lockPointer(rig.window);
        rig.until("the lock", pointer::isLocked);
        user().moveBy(30, -20);
        double[] moved = new double[2];
        rig.until("relative motion", () -> {
            moved[0] += rig.input.deltaX();
            moved[1] += rig.input.deltaY();
            return moved[0] != 0;
        });
        assertThat(moved).containsExactly(30, -20);
        assertThat(isAt(400, 300)).isTrue();

        rig.input.confinePointer(rig.window, 350, 250, 100, 100);
        assertThat(pointer.isLocked()).isFalse();
        rig.until("the confinement", pointer::isConfined);
        user().moveBy(200, 0);
        rig.until("motion", () -> pointer.x() > 420);
        assertThat(pointer.x()).isBetween(448.0, 450.0);

        rig.input.releasePointer(rig.window);
        rig.toolkit.roundtrip();
        user().moveBy(100, 0);
        rig.until("the way out", () -> pointer.x() > 500);
    }

    @Test
    void warpsWithoutTheWarpProtocol() {
        user().click(Buttons.LEFT);
        rig.await("buttonReleased");
        assertThat(rig.seat().pointer().warp(100, 200)).isTrue();
        rig.toolkit.roundtrip();
        user().moveBy(5, 5);
        rig.until("the pointer near where it was sent", () -> isAt(105, 205));
    }

    @Test
    void pastesFromWlCopy() {
        try (Child copy = wlCopy("déjà 日本".getBytes(UTF_8))) {
            rig.until("text", () -> rig.input.clipboard().hasText() && pasted().equals("déjà 日本"));
            assertThat(copy.isAlive()).isTrue();
        }
        byte[] large = large();
        try (Child copy = wlCopy(large, "--type", BINARY)) {
            rig.until("bytes", () -> rig.input.clipboard().mimeTypes().contains(BINARY));
            assertThat(Arrays.mismatch(rig.await(rig.input.clipboard().read(BINARY)), large))
                    .isEqualTo(-1);
            assertThat(copy.isAlive()).isTrue();
        }
    }

    @Test
    void copiesToWlPaste() {
        Clipboard clipboard = rig.input.clipboard();
        clipboard.setText("first");
        clipboard.setText("grüß 世界");
        assertThat(clipboard.readText()).isCompletedWithValue("grüß 世界");
        assertThat(new String(wlPaste(), UTF_8)).isEqualTo("grüß 世界");

        rig.until("focus", () -> rig.seat().keyboard().focus() != null);
        byte[] large = large();
        clipboard.set(Content.of(BINARY, out -> out.write(large)));
        assertThat(Arrays.mismatch(wlPaste("--type", BINARY), large)).isEqualTo(-1);
        assertThat(clipboard.isOwned()).isTrue();

        try (Child copy = wlCopy("theirs".getBytes(UTF_8))) {
            rig.until("the loss of the clipboard", () -> !clipboard.isOwned() && copy.isAlive());
        }
    }

    @Test
    void dragsFilesFromOneClientToAnother(@TempDir Path folder) {
        List<Path> files = List.of(folder.resolve("a b#1%.txt"), folder.resolve("second"));
        AtomicReference<CompletableFuture<List<Path>>> read = new AtomicReference<>();
        rig.input.addListener(new InputListener() {
            @Override
            public void dragEntered(Drop drop) {
                drop.accept(Content.FILES, DndAction.MOVE, DndAction.MOVE);
            }

            @Override
            public void dropped(Drop drop) {
                read.set(drop.readFiles());
            }
        });
        try (InputRig source = smallWindow()) {
            int[] icon = new int[20 * 20];
            Arrays.fill(icon, 0xffff00ff);
            Drag drag = source.seat()
                    .startDrag(
                            Content.files(files),
                            DndAction.COPY.or(DndAction.MOVE),
                            Cursor.image(20, 20, icon, 19, 19));
            assertThat(source.await("buttonReleased LEFT")).endsWith("synthetic");
            int x = Pixels.bounds(compositor().screenshot(), 0x00ff00).x < 200 ? 700 : 100;
            dragTo(x, 300, source, () -> drag.action().equals(DndAction.MOVE) && drag.acceptedType() != null);
            compositor()
                    .awaitScreenshot(
                            "the icon", image -> Pixels.bounds(image, 0xff00ff).intersects(x - 20, 280, 40, 40));
            user().button(Buttons.LEFT, false);
            rig.until("the end of the drag", () -> {
                source.poll();
                return drag.result().isDone();
            });
            assertThat(drag.result()).isCompletedWithValue(DndAction.MOVE);
            assertThat(read.get()).isCompletedWithValue(files);
        }
    }

    /** weston-dnd has a chequerboard of flowers, each 80 units from the next, over a dark, translucent ground. */
    @Test
    void dragsFromAndToAnotherToolkit() {
        AtomicReference<CompletableFuture<byte[]>> flower = new AtomicReference<>();
        AtomicReference<Drop> over = new AtomicReference<>();
        rig.input.addListener(new InputListener() {
            @Override
            public void dragEntered(Drop drop) {
                drop.accept(FLOWER);
                over.set(drop);
            }

            @Override
            public void dropped(Drop drop) {
                flower.set(drop.read(FLOWER));
            }
        });
        pointAt(799, 599);
        try (Child other = compositor().command("weston-dnd").start()) {
            int ground = InputRig.COLOUR / 5;
            Rectangle board = Pixels.bounds(
                    compositor().awaitScreenshot("flowers", image -> Pixels.count(image, ground) > 50_000), ground);
            user().moveTo(board.x + 128, board.y + 48);
            user().button(Buttons.LEFT, true);
            dragTo(
                    board.x < 200 ? 750 : 50,
                    300,
                    rig,
                    () -> over.get() != null && over.get().action().value() != 0);
            user().button(Buttons.LEFT, false);
            rig.until("the drop", () -> flower.get() != null);
            byte[] seedAndOffset = rig.await(flower.get());
            assertThat(seedAndOffset).hasSize(12);

            try (InputRig source = smallWindow()) {
                Drag drag = source.seat().startDrag(Content.of(FLOWER, seedAndOffset), DndAction.COPY);
                source.await("buttonReleased");
                int gap =
                        Pixels.bounds(compositor().screenshot(), 0x00ff00).intersects(board.x + 44, board.y + 44, 8, 8)
                                ? 288
                                : 48;
                dragTo(
                        board.x + gap,
                        board.y + gap,
                        source,
                        () -> drag.action().value() != 0 && drag.acceptedType() != null);
                user().button(Buttons.LEFT, false);
                assertThat(source.await(drag.result())).isEqualTo(DndAction.COPY);
            }
            assertThat(other.isAlive()).isTrue();
        }
    }

    /** Opens another client's small green window on top, and presses a button on it. */
    private InputRig smallWindow() {
        InputRig source = new InputRig(
                compositor(), 0x00ff00, window -> window.size(60, 60).resizable(false));
        source.until("the window", () -> Pixels.bounds(compositor().screenshot(), 0x00ff00).width == 60);
        Rectangle area = Pixels.bounds(compositor().screenshot(), 0x00ff00);
        user().moveTo(area.x + 30, area.y + 30);
        source.await("pointerEntered");
        user().button(Buttons.LEFT, true);
        source.await("buttonPressed LEFT");
        return source;
    }

    private void dragTo(int x, int y, InputRig source, BooleanSupplier accepted) {
        AtomicInteger wiggle = new AtomicInteger();
        rig.until("the target's answer", () -> {
            user().moveTo(x + wiggle.incrementAndGet() % 2, y);
            source.toolkit.roundtrip();
            return accepted.getAsBoolean();
        });
    }

    private String pasted() {
        return rig.await(rig.input.clipboard().readText());
    }

    Child wlCopy(byte[] bytes, String... options) {
        return compositor()
                .command("wl-copy", "--foreground")
                .arguments(options)
                .input(bytes)
                .start();
    }

    byte[] wlPaste(String... options) {
        rig.toolkit.roundtrip();
        try (Child paste = compositor()
                .command("wl-paste", "--no-newline")
                .arguments(options)
                .start()) {
            rig.until("wl-paste to end", () -> !paste.isAlive());
            return paste.await().requireSuccess().outBytes();
        }
    }

    static byte[] large() {
        byte[] bytes = new byte[LARGE];
        new java.util.SplittableRandom(1).nextBytes(bytes);
        return bytes;
    }
}

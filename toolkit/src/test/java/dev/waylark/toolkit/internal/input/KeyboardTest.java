package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.WaylandException;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.input.Keymaps;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keyboard;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.Modifiers;
import dev.waylark.toolkit.ScriptedInput;
import dev.waylark.toolkit.Seat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest extends ScriptedInput {
    private void openFocused(int repeatRate, int... held) {
        open();
        send("wl_keyboard", "repeat_info", repeatRate, 0);
        enterKeyboard(held);
        rig.heard();
    }

    @Test
    void countsATapOnceWhereverItWasDispatched() {
        openFocused(0);
        key(Keys.A, PRESSED);
        key(Keys.A, RELEASED);
        rig.toolkit.display().roundtrip();
        rig.toolkit.poll();
        key(Keys.B, PRESSED);
        rig.toolkit.roundtrip();
        rig.window.awaitFrame();
        assertThat(input.wasKeyPressed(Keys.A) && input.wasKeyReleased(Keys.A)).isTrue();
        assertThat(input.isKeyDown(Keys.A) || input.wasKeyPressed(Keys.B)).isFalse();
        assertThat(input.typedText()).hasToString("a");

        rig.toolkit.poll();
        assertThat(input.wasKeyPressed(Keys.A)).isFalse();
        assertThat(rig.seat().wasKeyPressed(Keys.B)).isTrue();
        rig.toolkit.poll();
        assertThat(input.wasKeyPressed(Keys.B)).isFalse();
        assertThat(input.isKeyDown(Keys.B)).isTrue();
        assertThat(input.typedText()).isEmpty();
    }

    @Test
    void releasesKeysAndModifiersWithTheFocus() {
        openFocused(0, Keys.LEFT_SHIFT);
        send("wl_keyboard", "modifiers", 5, 1, 0, 2, 0);
        key(Keys.DIGIT_1, PRESSED);
        assertThat(rig.heard())
                .containsExactly("modifiersChanged", "keyPressed DIGIT_1, keysym exclam, with SHIFT+CAPS_LOCK");
        assertThat(input.isKeyDown(Keys.LEFT_SHIFT)).isTrue();
        assertThat(input.wasKeyPressed(Keys.LEFT_SHIFT)).isFalse();

        send("wl_keyboard", "leave", 6, surface);
        List<String> heard = rig.heard();
        assertThat(heard.subList(0, 2)).allMatch(line -> line.startsWith("keyReleased") && line.endsWith("synthetic"));
        assertThat(heard).hasSize(4).endsWith("modifiersChanged", "keyboardLeft");
        assertThat(input.modifiers()).isEqualTo(Modifiers.CAPS_LOCK);
    }

    @Test
    @Feature("Keyboard: repeats that the compositor sends")
    void doesNotRepeatAtARateOfZeroUnlessTheCompositorDoes() {
        openFocused(0);
        key(Keys.A, PRESSED);
        assertThat(rig.heard()).containsExactly("keyPressed A, keysym a");
        assertThat(Inside.of(rig.seat()).keyboard().deadline()).isEqualTo(Long.MAX_VALUE);
        key(Keys.A, 2);
        key(Keys.B, 2);
        assertThat(rig.heard()).containsExactly("keyPressed A, keysym a, repeat");
        assertThat(input.wasKeyPressed(Keys.A)).isFalse();
        assertThat(input.typedText()).hasToString("a");
    }

    @Test
    void wakesTheLoopToRepeatAndStopsWhenTheWindowCloses() {
        openFocused(100);
        key(Keys.A, PRESSED);
        key(Keys.LEFT_SHIFT, PRESSED);
        send("wl_keyboard", "modifiers", 5, 1, 0, 0, 0);
        rig.heard();
        StringBuilder typed = new StringBuilder();
        for (int wakes = 0; wakes < 100 && typed.length() < 3; wakes++) {
            rig.toolkit.dispatch();
            typed.append(input.typedText());
        }
        assertThat(typed).matches("AAA+");

        rig.window.close();
        rig.await("keyboardLeft, synthetic");
        assertThat(input.isKeyDown(Keys.A)).isFalse();
        assertThat(Inside.of(rig.seat()).keyboard().deadline()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void switchesLayouts() {
        desktop.get().keyboardLayout("us+ru:2");
        openFocused(0);
        send("wl_keyboard", "modifiers", 5, 0, 0, 0, 1);
        key(Keys.Q, PRESSED);
        assertThat(rig.heard()).startsWith("layoutChanged");
        Keyboard keyboard = rig.seat().keyboard();
        assertThat(keyboard.layouts().get(keyboard.layout())).isEqualTo("Russian");
        assertThat(input.typedText()).hasToString("й");
        assertThat(keyboard.label(Keys.Q) + keyboard.label(Keys.ENTER) + keyboard.label(9999))
                .isEqualTo("ЙReturn#9999");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            us+ru:2           | 1 | q w c slash semicolon
            ru                | 0 | q w c slash semicolon
            il+fr:2           | 0 | a z c exclam m
            us(dvorak)+gr:2   | 1 | apostrophe comma j z s
            ara+th:2          | 1 | q w c slash semicolon
            us+de:2           | 1 | q w c minus odiaeresis
            """)
    void givesShortcutsLatinKeysUnderAnyLayout(String layouts, int active, String meanings) {
        desktop.get().keyboardLayout(layouts);
        openFocused(0);
        send("wl_keyboard", "modifiers", 5, 0, 0, 0, active);
        rig.heard();
        Keyboard keyboard = rig.seat().keyboard();
        assertThat(IntStream.of(Keys.Q, Keys.W, Keys.C, Keys.SLASH, Keys.SEMICOLON)
                        .mapToObj(key -> Keysyms.name(keyboard.baseKeysym(key))))
                .containsExactly(meanings.split(" "));
        assertThat(keyboard.baseKeysym(Keys.ENTER)).isEqualTo(Keysyms.of("Return"));
        assertThat(keyboard.baseKeysym(-100)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0", "16"})
    void labelsKeysAsTheyArePrinted(int numLock) {
        desktop.get().keyboardLayout("de");
        openFocused(0);
        send("wl_keyboard", "modifiers", 5, 0, 0, numLock, 0);
        rig.heard();
        assertThat(IntStream.of(
                                Keys.KEYPAD_1,
                                Keys.KEYPAD_5,
                                Keys.KEYPAD_DECIMAL,
                                Keys.END,
                                Keys.EQUAL,
                                Keys.GRAVE,
                                Keys.RIGHT_ALT,
                                Keys.PAGE_UP)
                        .mapToObj(rig.seat().keyboard()::label))
                .containsExactly("1", "5", ",", "End", "´", "^", "AltGr", "Page_Up");
    }

    /** The release lies behind more than one read's worth of other events, and each key's listener is slow. */
    @ParameterizedTest
    @CsvSource({"poll", "dispatch", "awaitFrame", "roundtrip"})
    void neverRepeatsAKeyWhoseReleaseHasArrived(String wait) {
        openFocused(1000);
        Resource keyboard = server.awaitObject("wl_keyboard");
        input.addListener(new InputListener() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.isRepeat()) {
                    return;
                }
                server.batch(() -> {
                    IntStream.range(0, 400).forEach(_ -> keyboard.send("modifiers", 5, 0, 0, 0, 0));
                    key(event.key(), RELEASED);
                    if (event.key() == Keys.A) {
                        key(Keys.B, PRESSED);
                    }
                });
                Eventually.until(
                        "the events to be written",
                        () -> server.clients().getFirst().backlog() == 0);
                long due = Inside.of(rig.seat()).keyboard().deadline();
                Eventually.until("the repeat to be due", () -> System.nanoTime() - due > 0);
            }
        });
        key(Keys.A, PRESSED);
        List<String> heard = new ArrayList<>();
        Eventually.until("both releases", () -> {
            switch (wait) {
                case "poll" -> rig.toolkit.poll();
                case "dispatch" -> rig.toolkit.dispatch(Duration.ofMillis(10));
                case "awaitFrame" -> rig.window.awaitFrame();
                default -> rig.toolkit.roundtrip();
            }
            heard.addAll(rig.lines());
            return heard.contains("keyReleased B, keysym b");
        });
        assertThat(heard).hasSize(4).noneMatch(line -> line.contains("repeat"));
    }

    @Test
    void repeatsAlthoughATaskPostsItselfForEver() {
        openFocused(100);
        key(Keys.A, PRESSED);
        rig.toolkit.display().execute(new Runnable() {
            @Override
            public void run() {
                rig.toolkit.display().execute(this);
            }
        });
        assertThat(rig.await("keyPressed A, keysym a, repeat")).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 10", "1, 100000", "1, 0", "1, -1", "0, 100", "7, 100"})
    void keepsPhysicalKeysWithoutAUsableKeymap(int format, int size) {
        openFocused(0);
        try (Descriptor file = Descriptor.memory(Keymaps.of("us"))) {
            send("wl_keyboard", "keymap", format, file, size);
        }
        key(Keys.A, PRESSED);
        assertThat(rig.heard()).containsExactly("layoutChanged", "keyPressed A");
        assertThat(input.typedText()).isEmpty();
    }

    @Test
    void needsXkbcommonOnlyAtTheFirstKeyAndMissesItOnce(@TempDir Path libraries) throws IOException {
        Files.createFile(libraries.resolve("libxkbcommon.so.0"));
        ForkedJvm.of(WithoutXkbcommon.class)
                .environment("LD_LIBRARY_PATH", libraries.toString())
                .run()
                .requireSuccess();
    }

    static final class WithoutXkbcommon {
        public static void main(String[] arguments) {
            KeyboardTest test = new KeyboardTest();
            test.openFocused(0);
            try {
                test.send("wl_keyboard", "modifiers", 5, 0, 0, 16, 0);
                test.rig.heard();
                test.key(Keys.A, PRESSED);
                assertThatThrownBy(test.rig::heard)
                        .isInstanceOf(WaylandException.class)
                        .hasMessageContaining("libxkbcommon0");
                test.key(Keys.B, PRESSED);
                assertThat(test.rig.heard()).endsWith("keyPressed B");
                assertThat(test.input.isKeyDown(Keys.A)).isTrue();
            } finally {
                test.rig.close();
                test.desktop.get().close();
            }
        }
    }

    @Test
    void holdsOneKeymapAtMost() {
        openFocused(0);
        int before = Meters.openFds();
        try (Descriptor file = Descriptor.memory(Keymaps.of("us"))) {
            for (int i = 0; i < 50; i++) {
                send("wl_keyboard", "keymap", 1, file, 100);
                rig.heard();
            }
        }
        assertThat(Meters.openFds()).isLessThan(before + 10);
    }

    @Test
    void letsAListenerThrowWithoutLeavingKeysHeld() {
        openFocused(0, Keys.A, Keys.B);
        IllegalStateException failure = new IllegalStateException("from a listener");
        input.addListener(new InputListener() {
            @Override
            public void keyReleased(KeyEvent event) {
                throw failure;
            }
        });
        send("wl_keyboard", "leave", 6, surface);
        assertThatThrownBy(rig.toolkit::roundtrip).isSameAs(failure);
        assertThat(input.isKeyDown(Keys.A) || input.isKeyDown(Keys.B)).isFalse();
        assertThat(rig.heard()).hasSize(3);
    }

    @Test
    void keepsAnEventIntactWhileItsListenerDispatches() {
        openFocused(0);
        List<String> texts = new ArrayList<>();
        input.addListener(new InputListener() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.key() == Keys.A) {
                    key(Keys.B, PRESSED);
                    rig.toolkit.roundtrip();
                }
                texts.add(event.text());
            }
        });
        key(Keys.A, PRESSED);
        rig.heard();
        assertThat(texts).containsExactly("b", "a");
    }

    @Test
    void letsAListenerCloseTheToolkit() {
        openFocused(100);
        Seat seat = rig.seat();
        input.addListener(new InputListener() {
            @Override
            public void keyPressed(KeyEvent event) {
                rig.toolkit.close();
            }
        });
        key(Keys.A, PRESSED);
        rig.toolkit.display().roundtrip();
        rig.toolkit.display().roundtrip();
        assertThat(seat.isRemoved()).isTrue();
        assertThat(server.objects("wl_keyboard")).isEmpty();
        assertThat(server.objects("wl_seat")).isEmpty();
    }
}

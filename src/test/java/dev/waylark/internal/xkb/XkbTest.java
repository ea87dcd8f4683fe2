package dev.waylark.internal.xkb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.internal.sys.Memory;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.input.Keymaps;
import dev.waylark.testing.internal.process.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XkbTest {
    private static final int KEY_Y = 21;
    private static final int DEAD_ACUTE = 0xfe51;

    @Test
    void decodesKeysUnderModifiersAndLayouts() {
        try (XkbKeymap keymap = XkbKeymap.compile(Keymaps.of("us+de:2"))) {
            assertThat(keymap.layoutNames()).containsExactly("English (US)", "German");
            assertThat(keymap.text(KEY_Y)).isEqualTo("y").isSameAs(keymap.text(KEY_Y));
            keymap.update(keymap.modifierMask("Shift"), 0, 0, 1);
            assertThat(keymap.text(KEY_Y)).isEqualTo("Z");
            assertThat(keymap.keysymAt(KEY_Y, keymap.layoutOf(KEY_Y), 0)).isEqualTo('z');
            assertThat(keymap.layout()).isEqualTo(1);
        }
    }

    @Test
    void takesAKeymapWithoutItsTerminator() {
        byte[] text = Keymaps.of("de");
        try (XkbKeymap keymap = XkbKeymap.compile(Arrays.copyOf(text, text.length - 1))) {
            assertThat(keymap.text(KEY_Y)).isEqualTo("z");
        }
    }

    @Test
    void refusesEveryTruncationAndGarbage() {
        byte[] text = Keymaps.of("us");
        for (int length = 0; length < text.length - 3; length++) {
            assertThat(XkbKeymap.compile(Arrays.copyOf(text, length))).isNull();
        }
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            byte[] garbage = new byte[random.nextInt(2000)];
            random.nextBytes(garbage);
            assertThat(XkbKeymap.compile(garbage)).isNull();
        }
    }

    @Test
    void refusesWhatWouldEndTheProcess() {
        assertThat(withKeycodes("<A> = 4000000000;")).isNull();
        assertThat(withKeycodes("<A> = 0xfffffff0;")).isNull();
        assertThat(withKeycodes("minimum = 1" + "+1".repeat(500_000) + "; <A> = 9;"))
                .isNull();
        try (XkbKeymap keymap = withKeycodes("// " + "-".repeat(999) + "\n<A> = 9; <B> = 708;")) {
            assertThat(keymap.text(1)).isEqualTo("\u0101");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            map[Shift] = 2;                  | type = "T", symbols[1] = [], actions[1] = [] | true
            map[Shift] = 2000000000;         | type = "T", [ a ]                            | false
            map[Shift] = 9999*9999*20;       | type = "T", [ a ]                            | false
            level_name[2000000000] = "Any";  | type = "T", [ a ]                            | false
            map[Shift] = 2;                  | type = [ ], [ a ]                            | false
            """)
    void refusesHugeLevelsAndMisplacedEmptyLists(String type, String key, boolean valid) {
        String text = """
                xkb_keymap {
                    xkb_keycodes { <A> = 9; };
                    xkb_types { type "T" { modifiers = Shift; %s }; };
                    xkb_compat { include "basic" };
                    xkb_symbols { key <A> { %s }; };
                };""".formatted(type, key);
        try (XkbKeymap keymap = XkbKeymap.compile(text.getBytes(UTF_8))) {
            assertThat(keymap != null).isEqualTo(valid);
        }
    }

    @Test
    void answersForKeysAndStatesThatDoNotExist() {
        try (XkbKeymap keymap = XkbKeymap.compile(Keymaps.of("us"))) {
            keymap.update(-1, -1, -1, Integer.MIN_VALUE);
            for (int key : new int[] {-9, -8, Integer.MAX_VALUE, 100_000}) {
                assertThat(keymap.text(key)).isEmpty();
                assertThat(keymap.keysym(key)).isZero();
                assertThat(keymap.keysymAt(key, keymap.layoutOf(key), 0)).isZero();
                assertThat(keymap.repeats(key)).isFalse();
            }
        }
    }

    @Test
    void isInertOnceClosed() {
        XkbKeymap keymap = XkbKeymap.compile(Keymaps.of("us"));
        XkbCompose compose = XkbCompose.load("C");
        assertThat(compose.feed(DEAD_ACUTE)).isEmpty();
        assertThat(compose.feed('e')).isEqualTo("\u00e9");
        for (int twice = 0; twice < 2; twice++) {
            keymap.close();
            compose.close();
        }
        keymap.update(1, 0, 0, 0);
        compose.reset();
        assertThat(keymap.text(KEY_Y)).isEmpty();
        assertThat(keymap.keysymAt(KEY_Y, keymap.layoutOf(KEY_Y), 0)).isZero();
        assertThat(keymap.layoutNames()).isEmpty();
        assertThat(compose.feed(DEAD_ACUTE)).isNull();
    }

    @Test
    void remembersMoreTextsThanItHasRoomFor() {
        TextBuffer buffer = new TextBuffer();
        for (int i = 0; i < 5000; i++) {
            byte[] text = ("text " + i % 3000).getBytes(UTF_8);
            Memory.putString(buffer.address(), text);
            assertThat(buffer.read(text.length)).isEqualTo("text " + i % 3000);
        }
    }

    @Test
    void namesAMissingLibraryAndItsPackage(@TempDir Path libraries) throws IOException {
        Files.createFile(libraries.resolve("libxkbcommon.so.0"));
        Outcome outcome = ForkedJvm.of(NameAKeysym.class)
                .environment("LD_LIBRARY_PATH", libraries.toString())
                .run();
        assertThat(outcome.err()).contains("WaylandException: Cannot load libxkbcommon.so.0", "libxkbcommon0");
    }

    private static XkbKeymap withKeycodes(String keycodes) {
        return XkbKeymap.compile("""
                xkb_keymap {
                    xkb_keycodes { %s };
                    xkb_types { include "complete" };
                    xkb_compat { include "complete" };
                    xkb_symbols { key <A> { [ 0x01000101 ] }; };
                };""".formatted(keycodes).getBytes(UTF_8));
    }

    static final class NameAKeysym {
        public static void main(String[] arguments) {
            System.out.println(XkbKeysyms.name('a'));
        }
    }
}

package dev.waylark.toolkit.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.toolkit.internal.text.Utf8;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The JDK's own encoder is the oracle. */
class OffsetTest {
    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> run = Combinators.combine(
                        Arbitraries.of("a", "é", "你", "😀", "a\0", "\ud800b"), Arbitraries.of(1, 2, 3, 700, 1500))
                .as(String::repeat);
        return run.list().ofMaxSize(6).map(runs -> String.join("", runs));
    }

    private static int somewhere(String text, int number) {
        return text.offsetByCodePoints(0, Math.floorMod(number, text.codePointCount(0, text.length()) + 1));
    }

    private static int bytes(String text) {
        return Utf8.sendable(text).getBytes(UTF_8).length;
    }

    @Property(tries = 150, seed = "1")
    void anExcerptFitsAndIsTheTextAroundTheCursor(@ForAll("texts") String text, @ForAll int one, @ForAll int other) {
        int cursor = somewhere(text, one);
        int anchor = other % 3 == 0 ? cursor : somewhere(text, other);
        Field.Excerpt excerpt = Field.Excerpt.of(SurroundingText.of(text, cursor, anchor));
        byte[] wire = excerpt.text().getBytes(UTF_8);
        assertThat(wire.length).isBetween(Math.min(bytes(text), 3990), 4000);
        assertThat(excerpt.text()).doesNotContain("\0", "?");
        assertThat(Utf8.sendable(text.substring(0, cursor))).endsWith(new String(wire, 0, excerpt.cursor(), UTF_8));
        assertThat(Utf8.sendable(text.substring(cursor)))
                .startsWith(new String(wire, excerpt.cursor(), wire.length - excerpt.cursor(), UTF_8));
        int selected = bytes(text.substring(Math.min(cursor, anchor), Math.max(cursor, anchor)));
        assertThat((excerpt.anchor() - excerpt.cursor()) * Integer.signum(anchor - cursor))
                .isBetween(Math.min(selected, 3997), selected);
        if (selected == 0) {
            assertThat(excerpt.cursor()).isGreaterThanOrEqualTo(Math.min(bytes(text.substring(0, cursor)), 1990));
            assertThat(wire.length - excerpt.cursor())
                    .isGreaterThanOrEqualTo(Math.min(bytes(text.substring(cursor)), 1990));
        }
    }

    @Property(tries = 150, seed = "2")
    void anyOffsetLandsOnACodePoint(@ForAll("texts") String text, @ForAll int number) {
        int index = somewhere(text, number);
        assertThat(Utf8.index(text, bytes(text.substring(0, index)))).isEqualTo(index);
        assertThat(Utf8.splitsPair(text, Utf8.index(text, number))).isFalse();
    }

    @Property(tries = 200, seed = "3")
    void aRangeOfV1IsDeletedWhereverItIs(
            @ForAll("texts") String text, @ForAll int one, @ForAll int two, @ForAll int three) {
        int cursor = somewhere(text, one);
        int from = Math.min(somewhere(text, two), somewhere(text, three));
        int to = Math.max(somewhere(text, two), somewhere(text, three));
        CommitReader reader = new CommitReader();
        reader.delete(
                bytes(text.substring(0, from)) - bytes(text.substring(0, cursor)), bytes(text.substring(from, to)));
        SurroundingText before = SurroundingText.of(text, cursor, cursor);
        int at = cursor - (Math.clamp(cursor, from, to) - from);
        String expected =
                new StringBuilder(text).delete(from, to).insert(at, "新").toString();
        assertThat(before.apply(reader.toEdit(before, "新"))).isEqualTo(SurroundingText.of(expected, at + 1, at + 1));
    }
}

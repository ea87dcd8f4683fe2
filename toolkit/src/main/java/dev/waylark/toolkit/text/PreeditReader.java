package dev.waylark.toolkit.text;

import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.internal.text.Utf8;
import java.util.ArrayList;
import java.util.List;

/** Gathers the styles that come before a pre-edit's text, and turns their byte offsets into indices. */
final class PreeditReader {
    /** One for each byte of the longest text, which bounds what a compositor can make us hold. */
    private static final int MOST_SPANS = Utf8.LONGEST;

    private final List<Styled> styles = new ArrayList<>();

    private record Styled(long start, long end, ZwpTextInputV3.PreeditHint hint) {}

    void style(long startByte, long endByte, ZwpTextInputV3.PreeditHint hint) {
        if (styles.size() < MOST_SPANS) {
            styles.add(new Styled(startByte, endByte, hint));
        }
    }

    void clear() {
        styles.clear();
    }

    /** A negative cursor is hidden. */
    Preedit take(String text, int cursorStartByte, int cursorEndByte) {
        Preedit preedit = Preedit.of(text);
        if (!preedit.isEmpty()) {
            int one = Utf8.index(text, cursorStartByte);
            int other = Utf8.index(text, cursorEndByte);
            preedit = cursorStartByte < 0 || cursorEndByte < 0
                    ? preedit.withoutCursor()
                    : preedit.withCursor(Math.min(one, other), Math.max(one, other));
        }
        for (Styled style : styles) {
            int start = Utf8.move(text, 0, style.start());
            int end = Utf8.move(text, 0, style.end());
            preedit = start < end ? preedit.withSpan(start, end, style.hint()) : preedit;
        }
        clear();
        return preedit;
    }
}

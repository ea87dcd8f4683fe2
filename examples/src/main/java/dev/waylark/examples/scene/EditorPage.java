package dev.waylark.examples.scene;

import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.text.Preedit;
import dev.waylark.toolkit.text.SurroundingText;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;

/** Draws the editor's text, with the pre-edit at the cursor. */
public final class EditorPage {
    public static final int PAPER = 0xfdfaf3;
    public static final int COMPOSING = 0xe63946;

    private static final Color INK = new Color(0x1d3557);
    private static final Color SELECTED = new Color(0xa8dadc);
    private static final int MARGIN = 20;

    private EditorPage() {}

    /** Gives where the cursor is. */
    public static Rectangle paint(Graphics2D g, int width, int height, SurroundingText text, Preedit preedit) {
        g.setBackground(new Color(PAPER));
        g.clearRect(0, 0, width, height);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 32));
        FontMetrics metrics = g.getFontMetrics();
        int at = text.cursor();
        String shown = new StringBuilder(text.text()).insert(at, preedit.text()).toString();
        int caret = at + (preedit.hasCursor() ? preedit.cursorStart() : 0);
        Rectangle cell = new Rectangle(MARGIN, MARGIN, 0, metrics.getHeight());
        Rectangle cursor = new Rectangle(MARGIN, MARGIN, 2, cell.height);
        for (int i = 0, next; i < shown.length(); i = next) {
            next = shown.offsetByCodePoints(i, 1);
            String glyph = shown.substring(i, next);
            if (!glyph.equals("\n")) {
                cell.width = metrics.stringWidth(glyph);
                if (isSelected(text, preedit, i)) {
                    g.setColor(SELECTED);
                    g.fill(cell);
                }
                boolean composing = i >= at && i < at + preedit.text().length();
                g.setColor(composing ? new Color(COMPOSING) : INK);
                g.drawString(glyph, cell.x, cell.y + metrics.getAscent());
                g.fillRect(cell.x, cell.y + cell.height - 2, composing ? cell.width : 0, 2);
                cell.x += cell.width;
            }
            if (glyph.equals("\n") || cell.x > width - MARGIN - cell.height) {
                cell.setLocation(MARGIN, cell.y + cell.height);
            }
            if (next == caret) {
                cursor.setLocation(cell.x, cell.y);
            }
        }
        if (preedit.hasCursor()) {
            g.setColor(INK);
            g.fill(cursor);
        }
        return cursor;
    }

    private static boolean isSelected(SurroundingText text, Preedit preedit, int index) {
        int inPreedit = index - text.cursor();
        return (index >= text.selectionStart() && index < text.selectionEnd())
                || (inPreedit >= preedit.cursorStart() && inPreedit < preedit.cursorEnd())
                || preedit.spans().stream()
                        .anyMatch(span -> span.hint().equals(ZwpTextInputV3.PreeditHint.SELECTION)
                                && inPreedit >= span.start()
                                && inPreedit < span.end());
    }
}

package dev.waylark.examples;

import dev.waylark.WaylandException;
import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.launch.Seats;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.inputmethod.GrabbedKey;
import dev.waylark.toolkit.inputmethod.InputMethod;
import dev.waylark.toolkit.inputmethod.InputMethodListener;
import dev.waylark.toolkit.inputmethod.InputPanel;
import dev.waylark.toolkit.text.Preedit;
import dev.waylark.toolkit.text.SurroundingText;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * A tiny input method. Type {@code nihao}, {@code nihon} or {@code smile}; Space or a digit takes a suggestion, Enter
 * keeps the letters, and Escape drops them. After a Chinese character, a full stop is a Chinese one, and a second makes
 * it an ellipsis.
 */
public final class ImeExample implements InputMethodListener {
    static final int PANEL = 0x264653;

    private static final int PANEL_WIDTH = 300;
    private static final int PANEL_HEIGHT = 40;
    private static final Map<String, String> WORDS = new TreeMap<>(Map.of(
            "nihao",
            "你好",
            "shijie",
            "世界",
            "nihon",
            "日本",
            "arigatou",
            "ありがとう",
            "hangul",
            "한글",
            "smile",
            "😀",
            "cat",
            "🐈",
            "rocket",
            "🚀"));

    private final InputMethod method;
    private final InputPanel panel;
    private String letters = "";
    private int cursor;

    private ImeExample(InputMethod method) {
        this.method = method;
        panel = method.createPopup();
    }

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        System.setProperty("java.awt.headless", "true");
        try (Toolkit toolkit = Toolkit.connect();
                InputMethod method = InputMethod.open(Seats.first(toolkit, "input method protocol"))) {
            // Loading fonts takes long enough to hold up the first key.
            picture(List.copyOf(WORDS.values()));
            method.addListener(new ImeExample(method));
            toolkit.roundtrip();
            System.out.println("ready: " + method);
            for (long n = 0; n < frames && !method.isClosed(); n++) {
                toolkit.dispatch(Seats.IDLE_FRAME);
            }
        }
    }

    @Override
    public void activated(InputMethod source) {
        method.setKeyboardGrabbed(!method.contentHint().contains(ZwpTextInputV3.ContentHint.SENSITIVE_DATA)
                && method.contentPurpose().equals(ZwpTextInputV3.ContentPurpose.NORMAL)
                && method.supportsKeyForwarding());
        // Once this is printed, the grab is on its way to the compositor.
        panel.wlSurface().display().flush();
        System.out.println("activated for " + method.contentPurpose() + " text");
    }

    @Override
    public void stateChanged(InputMethod source) {
        int now = method.surroundingText().map(SurroundingText::cursor).orElse(cursor);
        if (now != cursor) {
            cursor = now;
            System.out.println("cursor at " + cursor);
        }
    }

    @Override
    public void deactivated(InputMethod source) {
        reset(source);
        System.out.println("deactivated");
    }

    @Override
    public void reset(InputMethod source) {
        letters = "";
        panel.hide();
    }

    @Override
    public void unavailable(InputMethod source) {
        throw new WaylandException("The seat already has an input method, or is gone.");
    }

    @Override
    public void keyPressed(GrabbedKey key) {
        if (letters.isEmpty() ? begin(key) : compose(key)) {
            key.consume();
        }
    }

    private boolean begin(GrabbedKey key) {
        String before = method.surroundingText()
                .map(text -> text.text().substring(0, text.selectionStart()))
                .orElse("");
        if (key.text().matches("[a-z]")) {
            update("", key.text());
        } else if (key.text().equals(".") && before.endsWith("。")) {
            method.edit(1, 0, "…", Preedit.NONE);
        } else if (key.text().equals(".") && before.matches("(?s).*\\p{IsHan}")) {
            method.commitText("。");
        } else {
            return false;
        }
        return true;
    }

    /** Every key is consumed while there are letters, so that none overtakes them. */
    private boolean compose(GrabbedKey key) {
        List<String> offers = suggestions();
        int choice = key.key() == Keys.SPACE
                ? 0
                : key.text().matches("[1-9]") ? key.text().charAt(0) - '1' : -1;
        if (key.text().matches("[a-z]") && letters.length() < 40) {
            update("", letters + (key.isRepeat() ? "" : key.text()));
        } else if (choice >= 0 && choice < offers.size()) {
            update(offers.get(choice), "");
        } else if (key.key() == Keys.BACKSPACE) {
            update("", letters.substring(0, letters.length() - 1));
        } else if (key.key() == Keys.ESCAPE) {
            update("", "");
        } else if (key.key() == Keys.ENTER || !key.text().isEmpty()) {
            update(letters + key.text(), "");
        }
        return true;
    }

    private void update(String finished, String next) {
        letters = next;
        Preedit preedit = Preedit.of(next)
                .withSpan(0, next.length(), ZwpTextInputV3.PreeditHint.WHOLE)
                .withFallback(next);
        method.edit(0, 0, finished, preedit);
        if (next.isEmpty() || suggestions().isEmpty()) {
            panel.hide();
        } else {
            panel.present(picture(suggestions()), PANEL_WIDTH, 1);
        }
    }

    private List<String> suggestions() {
        return WORDS.keySet().stream()
                .filter(word -> word.startsWith(letters))
                .map(WORDS::get)
                .toList();
    }

    private static int[] picture(List<String> offers) {
        BufferedImage image = new BufferedImage(PANEL_WIDTH, PANEL_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setBackground(new Color(PANEL));
        g.clearRect(0, 0, PANEL_WIDTH, PANEL_HEIGHT);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 22));
        StringJoiner line = new StringJoiner("   ");
        for (int i = 0; i < offers.size(); i++) {
            line.add((i + 1) + " " + offers.get(i));
        }
        g.drawString(line.toString(), 10, 28);
        g.dispose();
        return image.getRGB(0, 0, PANEL_WIDTH, PANEL_HEIGHT, null, 0, PANEL_WIDTH);
    }
}

package dev.waylark.toolkit.internal.settings;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings at one moment, each within sane bounds. A new object means that something has changed. */
public final class Preferences {
    /** In pixels. */
    public static final int LARGEST_CURSOR = 512;

    public final boolean dark;

    /** The names of the buttons, with commas between them and a colon for the title. */
    public final String buttonLayout;

    /** A Pango font description. */
    public final String font;

    public final double textScale;
    public final int doubleClickMillis;

    /** Null for the default theme. */
    public final @Nullable String cursorTheme;

    public final int cursorSize;

    Preferences(Map<Setting, String> values) {
        dark = Setting.DARK.equals(values.get(Setting.COLOR_SCHEME));
        buttonLayout = values.getOrDefault(Setting.BUTTON_LAYOUT, ":minimize,maximize,close");
        font = values.getOrDefault(Setting.FONT, "Sans 11");
        textScale = Math.clamp(positive(values.get(Setting.TEXT_SCALE), 1), 0.5, 3);
        doubleClickMillis = (int) Math.min(positive(values.get(Setting.DOUBLE_CLICK), 400), 5000);
        cursorTheme = values.get(Setting.CURSOR_THEME);
        cursorSize = (int) Math.clamp(positive(values.get(Setting.CURSOR_SIZE), 24), 1, LARGEST_CURSOR);
    }

    static double positive(@Nullable String text, double otherwise) {
        try {
            double number = text == null ? 0 : Double.parseDouble(text);
            return number > 0 ? number : otherwise;
        } catch (NumberFormatException notANumber) {
            return otherwise;
        }
    }
}

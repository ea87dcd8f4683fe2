package dev.waylark.toolkit.internal.settings;

import java.util.Map;
import java.util.StringJoiner;

/** Reads Plasma's configuration files. */
final class KdeFiles {
    static final String CHANGES = "type='signal',interface='org.kde.kconfig.notify'";

    /** The cursor and font pages tell of a change in this older way. */
    static final String OLDER_CHANGES = "type='signal',interface='org.kde.KGlobalSettings'";

    private KdeFiles() {}

    static void read(ConfigFiles files, Map<Setting, String> values) {
        Map<String, String> mouse = files.entries("kcminputrc");
        Setting.CURSOR_THEME.offer(values, mouse.get("[Mouse]cursorTheme"));
        Setting.CURSOR_SIZE.offer(values, mouse.get("[Mouse]cursorSize"));

        Map<String, String> kwin = files.entries("kwinrc");
        String left = kwin.getOrDefault("[org.kde.kdecoration2]ButtonsOnLeft", "");
        String right = kwin.getOrDefault("[org.kde.kdecoration2]ButtonsOnRight", "IAX");
        Setting.BUTTON_LAYOUT.offer(values, buttons(left) + ":" + buttons(right));

        Map<String, String> globals = files.entries("kdeglobals");
        Setting.DOUBLE_CLICK.offer(values, globals.get("[KDE]DoubleClickInterval"));
        // A Qt font starts with its family and its size in points.
        String[] font = globals.getOrDefault("[WM]activeFont", "").split(",", -1);
        if (font.length > 1) {
            Setting.FONT.offer(values, font[0] + ", " + font[1]);
        }
        String[] background =
                globals.getOrDefault("[Colors:Window]BackgroundNormal", "").split(",", -1);
        if (background.length >= 3) {
            double sum = 0;
            for (int i = 0; i < 3; i++) {
                sum += Preferences.positive(background[i], 0);
            }
            Setting.COLOR_SCHEME.offer(values, sum < 3 * 128 ? Setting.DARK : Setting.LIGHT);
        }
    }

    private static String buttons(String letters) {
        StringJoiner names = new StringJoiner(",");
        for (int i = 0; i < letters.length(); i++) {
            switch (letters.charAt(i)) {
                case 'I' -> names.add("minimize");
                case 'A' -> names.add("maximize");
                case 'X' -> names.add("close");
                default -> {}
            }
        }
        return names.toString();
    }
}

package dev.waylark.toolkit.internal.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where settings come from on each desktop, and which source wins. */
final class Sources {
    private final Map<String, String> environment;
    private final boolean gnome;
    private final boolean kde;

    Sources(Map<String, String> environment) {
        this.environment = environment;
        List<String> desktops =
                List.of(environment.getOrDefault("XDG_CURRENT_DESKTOP", "").split(":", -1));
        gnome = desktops.contains("GNOME");
        kde = desktops.contains("KDE");
    }

    /** What is known without opening a file. */
    Map<Setting, String> atOnce() {
        return withVariables(defaults());
    }

    /** Each source overrides those before it. */
    Map<Setting, String> read(Portal portal) {
        Map<Setting, String> values = defaults();
        ConfigFiles files = new ConfigFiles(environment);
        if (!gnome) {
            readGtk(files.entries("gtk-3.0/settings.ini"), values);
            readGtk(files.entries("gtk-4.0/settings.ini"), values);
        }
        if (kde) {
            KdeFiles.read(files, values);
        } else {
            Dconf.read(files.usersOwn("dconf/user"), values);
            portal.readGnomeKeys(values);
        }
        portal.readColorScheme(values);
        return withVariables(values);
    }

    /** Empty if there is no session bus. */
    String busAddress() {
        String folder = environment.get("XDG_RUNTIME_DIR");
        return environment.getOrDefault(
                "DBUS_SESSION_BUS_ADDRESS", folder == null ? "" : "unix:path=" + folder + "/bus");
    }

    private Map<Setting, String> defaults() {
        Map<Setting, String> values = new HashMap<>();
        if (gnome) {
            values.put(Setting.BUTTON_LAYOUT, ":close");
            values.put(Setting.FONT, "Adwaita Sans, Cantarell, Sans 11");
            values.put(Setting.CURSOR_THEME, "Adwaita");
        } else if (kde) {
            values.put(Setting.FONT, "Noto Sans, Sans 10");
            values.put(Setting.CURSOR_THEME, "breeze_cursors");
        }
        return values;
    }

    private Map<Setting, String> withVariables(Map<Setting, String> values) {
        Setting.CURSOR_THEME.offer(values, environment.get("XCURSOR_THEME"));
        String size = environment.get("XCURSOR_SIZE");
        if (Preferences.positive(size, 0) > 0) {
            Setting.CURSOR_SIZE.offer(values, size);
        }
        return values;
    }

    private static void readGtk(Map<String, String> entries, Map<Setting, String> values) {
        String dark = entries.get("[Settings]gtk-application-prefer-dark-theme");
        if (dark != null) {
            Setting.COLOR_SCHEME.offer(values, dark.equals("true") || dark.equals("1") ? Setting.DARK : Setting.LIGHT);
        }
        Setting.FONT.offer(values, entries.get("[Settings]gtk-font-name"));
        Setting.CURSOR_THEME.offer(values, entries.get("[Settings]gtk-cursor-theme-name"));
        Setting.CURSOR_SIZE.offer(values, entries.get("[Settings]gtk-cursor-theme-size"));
        Setting.BUTTON_LAYOUT.offer(values, entries.get("[Settings]gtk-decoration-layout"));
        Setting.DOUBLE_CLICK.offer(values, entries.get("[Settings]gtk-double-click-time"));
    }
}

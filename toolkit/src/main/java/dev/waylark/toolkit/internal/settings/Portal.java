package dev.waylark.toolkit.internal.settings;

import dev.waylark.internal.dbus.BusConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings portal, which knows the distribution's defaults too, and which a sandboxed program can reach. */
final class Portal {
    private static final String SETTINGS = "org.freedesktop.portal.Settings";
    private static final String APPEARANCE = "org.freedesktop.appearance";
    static final String CHANGES = "type='signal',interface='" + SETTINGS + "',member='SettingChanged'";

    /** A dictionary of schemas, each a dictionary of keys; or whatever else came instead. */
    private final Object schemas;

    /** An error has a text where the dictionary would be, and so reads as having no settings. */
    Portal(List<Object> reply) {
        schemas = reply.isEmpty() ? reply : reply.getFirst();
    }

    /** Returns the number that the reply will carry. */
    static int ask(BusConnection bus) {
        List<String> wanted = new ArrayList<>(List.of(APPEARANCE));
        for (Setting setting : Setting.values()) {
            if (!wanted.contains(setting.schema)) {
                wanted.add(setting.schema);
            }
        }
        return bus.ask(
                "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop", SETTINGS, "ReadAll", wanted);
    }

    void readGnomeKeys(Map<Setting, String> values) {
        for (Setting setting : Setting.values()) {
            Object value = lookUp(lookUp(schemas, setting.schema), setting.key);
            setting.offer(values, value instanceof List ? null : value);
        }
    }

    /** The one setting here that all desktops share: 1 is dark, 2 light, and 0 no preference, which looks light. */
    void readColorScheme(Map<Setting, String> values) {
        if (lookUp(lookUp(schemas, APPEARANCE), "color-scheme") instanceof Long scheme) {
            Setting.COLOR_SCHEME.offer(values, scheme == 1 ? Setting.DARK : Setting.LIGHT);
        }
    }

    private static @Nullable Object lookUp(@Nullable Object dictionary, String key) {
        if (dictionary instanceof List<?> entries) {
            for (Object entry : entries) {
                if (entry instanceof List<?> pair && pair.size() == 2 && key.equals(pair.getFirst())) {
                    return pair.getLast();
                }
            }
        }
        return null;
    }
}

package dev.waylark.toolkit.internal.settings;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings that matter here. Every source is put into GNOME's terms, with each value as text. */
enum Setting {
    COLOR_SCHEME("org.gnome.desktop.interface", "color-scheme"),
    FONT("org.gnome.desktop.interface", "font-name"),
    TEXT_SCALE("org.gnome.desktop.interface", "text-scaling-factor"),
    CURSOR_THEME("org.gnome.desktop.interface", "cursor-theme"),
    CURSOR_SIZE("org.gnome.desktop.interface", "cursor-size"),
    BUTTON_LAYOUT("org.gnome.desktop.wm.preferences", "button-layout"),
    DOUBLE_CLICK("org.gnome.desktop.peripherals.mouse", "double-click");

    static final String DARK = "prefer-dark";
    static final String LIGHT = "default";

    final String schema;
    final String key;

    Setting(String schema, String key) {
        this.schema = schema;
        this.key = key;
    }

    /** Overrides what weaker sources said, unless this one says nothing. */
    void offer(Map<Setting, String> values, @Nullable Object value) {
        if (value != null && !value.toString().isBlank()) {
            values.put(this, value.toString().strip());
        }
    }
}

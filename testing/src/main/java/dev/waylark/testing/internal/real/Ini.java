package dev.waylark.testing.internal.real;

import java.util.LinkedHashMap;
import java.util.Map;

/** A settings file of sections and keys. */
final class Ini {
    private final Map<String, Map<String, String>> sections = new LinkedHashMap<>();

    void set(String section, String key, String value) {
        sections.computeIfAbsent(section, name -> new LinkedHashMap<>()).put(key, value);
    }

    @Override
    public String toString() {
        var text = new StringBuilder();
        sections.forEach((section, lines) -> {
            text.append('[').append(section).append("]\n");
            lines.forEach((key, value) -> text.append(key + "=" + value + "\n"));
        });
        return text.toString();
    }
}

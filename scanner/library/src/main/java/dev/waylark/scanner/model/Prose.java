package dev.waylark.scanner.model;

import java.util.List;

/** The words of a specification: a one-line summary, and paragraphs that keep their line breaks. Either may be empty. */
public record Prose(String summary, List<String> paragraphs) {
    public static final Prose NONE = new Prose("", List.of());

    public boolean isEmpty() {
        return summary.isEmpty() && paragraphs.isEmpty();
    }
}

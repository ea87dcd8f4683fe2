package dev.waylark.scanner.xml;

import dev.waylark.scanner.model.Copyright;
import dev.waylark.scanner.model.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the parts of a file that are meant for people. */
final class ProseReader {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cc}]+");
    private static final Pattern HOLDER = Pattern.compile("Copyright (?!(?i:notice|holder)).*|©.*");
    private static final String SPDX_HOLDER = "SPDX-FileCopyrightText:";
    private static final String SPDX_LICENSE = "SPDX-License-Identifier:";

    private ProseReader() {}

    static Prose prose(Element element) {
        String summary = element.attributes().getOrDefault("summary", "");
        List<String> paragraphs = new ArrayList<>();
        for (Element description : element.children("description")) {
            if (summary.isEmpty()) {
                summary = description.attributes().getOrDefault("summary", "");
            }
            addParagraphs(description.text().toString(), paragraphs);
        }
        return new Prose(oneLine(summary), List.copyOf(paragraphs));
    }

    static Copyright copyright(Element protocol) {
        var notice = new StringBuilder();
        protocol.children("copyright").forEach(c -> notice.append(c.text()).append('\n'));
        List<String> holders = new ArrayList<>();
        String license = recognize(oneLine(notice.toString()));
        for (String line : notice.toString().lines().map(ProseReader::oneLine).toList()) {
            if (line.startsWith(SPDX_LICENSE)) {
                license = line.substring(SPDX_LICENSE.length()).strip();
            } else if (line.startsWith(SPDX_HOLDER)) {
                holders.add("Copyright " + line.substring(SPDX_HOLDER.length()).strip());
            } else if (HOLDER.matcher(line).matches()) {
                holders.add(line);
            }
        }
        return new Copyright(List.copyOf(holders), license);
    }

    private static String recognize(String notice) {
        if (notice.contains("hereby granted, free of charge")) {
            return "MIT";
        }
        return notice.contains("distribute, and sell this software") ? "HPND-sell-variant" : "";
    }

    /** Upstream indents with tabs and spaces mixed, a tab being eight columns. */
    private static void addParagraphs(String text, List<String> paragraphs) {
        var paragraph = new StringBuilder();
        for (String line : (text + "\n\n").lines().toList()) {
            if (!line.isBlank()) {
                paragraph.append(paragraph.isEmpty() ? "" : "\n").append(line.replace("\t", " ".repeat(8)));
            } else if (!paragraph.isEmpty()) {
                paragraphs.add(paragraph.toString().stripIndent());
                paragraph.setLength(0);
            }
        }
    }

    private static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }
}

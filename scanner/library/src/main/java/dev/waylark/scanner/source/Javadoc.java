package dev.waylark.scanner.source;

import dev.waylark.scanner.model.Prose;
import dev.waylark.scanner.prose.Block;
import java.util.ArrayList;
import java.util.List;

/** A doc comment. Methods take markup, so text from a file passes through {@link #escape} first. */
final class Javadoc {
    private final List<Line> body = new ArrayList<>();
    private final List<Line> tags = new ArrayList<>();

    /**
     * A line before wrapping.
     *
     * @param hanging the indent of its continuations; negative if it must not be wrapped
     */
    private record Line(String text, int hanging) {
        static final Line EMPTY = verbatim("");

        static Line verbatim(String text) {
            return new Line(text, -1);
        }
    }

    /** Keeps text from ending the comment, starting a tag, or being read as markup or as a Unicode escape. */
    static String escape(String text) {
        var escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '@' -> escaped.append("&#64;");
                case '\\' -> escaped.append("&#92;");
                case '/' -> escaped.append(i > 0 && text.charAt(i - 1) == '*' ? "&#47;" : "/");
                default -> escaped.append(Character.isISOControl(c) ? ' ' : c);
            }
        }
        return escaped.toString();
    }

    /** Adds the specification's words, then our own, which lead if the specification has no summary. */
    Javadoc describe(Prose prose, String own) {
        paragraph(prose.summary().isEmpty() ? own : escape(Block.sentence(prose.summary())));
        Block.of(prose.paragraphs()).forEach(this::block);
        return prose.summary().isEmpty() ? this : paragraph(own);
    }

    Javadoc paragraph(String markup) {
        if (body.isEmpty()) {
            body.add(new Line(markup, 0));
        } else {
            body.addAll(List.of(Line.EMPTY, new Line("<p>" + markup, 0)));
        }
        return this;
    }

    Javadoc tag(String name, String markup) {
        tags.add(new Line("@" + name + " " + markup, 4));
        return this;
    }

    Javadoc specification(String url) {
        if (!url.isEmpty()) {
            tags.add(Line.verbatim("@see <a href=\"" + escape(url) + "\">Specification</a>"));
        }
        return this;
    }

    List<String> lines(int width) {
        List<String> lines = new ArrayList<>();
        body.forEach(line -> wrap(line, width, lines));
        if (!tags.isEmpty()) {
            lines.add("");
        }
        tags.forEach(line -> wrap(line, width, lines));
        return lines;
    }

    private void block(Block block) {
        List<String> parts = block.parts().stream().map(Javadoc::escape).toList();
        switch (block.kind()) {
            case PARAGRAPH -> paragraph(parts.getFirst());
            case LIST -> {
                body.addAll(List.of(Line.EMPTY, Line.verbatim("<ul>")));
                parts.forEach(item -> body.add(new Line("  <li>" + item, 6)));
                body.add(Line.verbatim("</ul>"));
            }
            case PREFORMATTED -> {
                body.addAll(List.of(Line.EMPTY, Line.verbatim("<pre>")));
                parts.forEach(line -> body.add(Line.verbatim(line)));
                body.add(Line.verbatim("</pre>"));
            }
        }
    }

    private static void wrap(Line line, int width, List<String> lines) {
        String text = line.text;
        String indent = "";
        int start = 0;
        while (line.hanging >= 0 && indent.length() + text.length() - start > width) {
            int end = start + width - indent.length();
            int space = text.lastIndexOf(' ', end);
            if (space <= start + line.hanging) {
                space = text.indexOf(' ', end);
            }
            if (space < 0) {
                break;
            }
            lines.add(indent + text.substring(start, space));
            start = space + 1;
            indent = " ".repeat(line.hanging);
        }
        lines.add(indent + text.substring(start));
    }
}

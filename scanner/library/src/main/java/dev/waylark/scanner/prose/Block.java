package dev.waylark.scanner.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A piece of prose with one layout. Specifications are plain text, so lists and tables are told by their looks.
 *
 * @param parts the one text of a paragraph, the items of a list, or the lines of preformatted text
 */
public record Block(Kind kind, List<String> parts) {
    private static final Pattern BULLET = Pattern.compile(" *+[-*] ++");
    private static final Pattern ALIGNED = Pattern.compile("^ {3}|\\S {3,}+\\S|^ *+\\d++[.)] |^ *+[|+]");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** How a block is laid out. */
    public enum Kind {
        PARAGRAPH,
        LIST,
        PREFORMATTED
    }

    public static List<Block> of(List<String> paragraphs) {
        List<Block> blocks = new ArrayList<>();
        for (String paragraph : paragraphs) {
            List<String> lines = paragraph.lines().toList();
            if (lines.stream().anyMatch(line -> BULLET.matcher(line).lookingAt())) {
                addList(lines, blocks);
            } else if (lines.stream().anyMatch(line -> ALIGNED.matcher(line).find())) {
                blocks.add(new Block(Kind.PREFORMATTED, lines));
            } else {
                blocks.add(new Block(Kind.PARAGRAPH, List.of(flow(paragraph))));
            }
        }
        return blocks;
    }

    /** Makes a summary, which is usually a lower-case phrase, into a sentence. A leading wire name keeps its case. */
    public static String sentence(String summary) {
        if (summary.isEmpty()) {
            return summary;
        }
        boolean plainWord = summary.split(" ", 2)[0].chars().noneMatch(c -> c == '_' || Character.isUpperCase(c));
        String text = plainWord ? Character.toUpperCase(summary.charAt(0)) + summary.substring(1) : summary;
        return ".!?".indexOf(text.charAt(text.length() - 1)) >= 0 ? text : text + ".";
    }

    private static void addList(List<String> lines, List<Block> blocks) {
        List<StringBuilder> texts = new ArrayList<>(List.of(new StringBuilder()));
        for (String line : lines) {
            Matcher bullet = BULLET.matcher(line);
            if (bullet.lookingAt()) {
                texts.add(new StringBuilder(line.substring(bullet.end())));
            } else {
                texts.getLast().append(' ').append(line);
            }
        }
        List<String> flowed = texts.stream().map(Block::flow).toList();
        if (!flowed.getFirst().isEmpty()) {
            blocks.add(new Block(Kind.PARAGRAPH, flowed.subList(0, 1)));
        }
        blocks.add(new Block(Kind.LIST, flowed.subList(1, flowed.size())));
    }

    private static String flow(CharSequence text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }
}

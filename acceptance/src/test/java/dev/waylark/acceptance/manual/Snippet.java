package dev.waylark.acceptance.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Java code that is shown in a file, from the given line on. */
record Snippet(String file, int line, String code) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^[ \\t]*```java\\b[^\\n]*\\n(.*?)(?:^[ \\t]*```|\\z)");
    private static final Pattern TAG = Pattern.compile("\\{@snippet(?: lang=\"?java\"?)? *:\\n");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import dev\\.waylark\\.protocol\\..*;");

    static List<Snippet> inMarkdown(String file, String text) {
        return FENCE.matcher(text)
                .results()
                .map(block -> new Snippet(file, lineAt(text, block.start(1)), block.group(1)))
                .toList();
    }

    /** These may use the protocol types that their file imports. */
    static List<Snippet> inJavadoc(String file, String text) {
        List<Snippet> snippets = new ArrayList<>();
        String imports = IMPORT.matcher(text).results().map(MatchResult::group).collect(Collectors.joining());
        for (Matcher tag = TAG.matcher(text); tag.find(); ) {
            int end = tag.end();
            for (int depth = 1; depth > 0; end++) {
                depth += text.charAt(end) == '{' ? 1 : text.charAt(end) == '}' ? -1 : 0;
            }
            String code = text.substring(tag.end(), end - 1).replaceAll("(?m)^ *\\*", "");
            snippets.add(new Snippet(file, lineAt(text, tag.end()), imports + code));
        }
        return snippets;
    }

    private static int lineAt(String text, int index) {
        return 1 + (int) text.substring(0, index).chars().filter(c -> c == '\n').count();
    }
}

package dev.waylark.scanner.source;

import java.util.List;

/** Source text, indented and wrapped as a person would. */
final class Code {
    private static final int WIDTH = 120;
    private static final String STEP = "    ";
    private static final String CONTINUATION = STEP + STEP;

    private final StringBuilder text = new StringBuilder();
    private String indent = "";
    private boolean atStart = true;
    private boolean gapWanted;

    Code line(String line) {
        if (gapWanted && !atStart) {
            text.append('\n');
        }
        text.append(indent).append(line).append('\n');
        gapWanted = false;
        atStart = false;
        return this;
    }

    /** Asks for an empty line, unless this is the start or the end of a block. */
    Code gap() {
        gapWanted = true;
        return this;
    }

    Code open(String head) {
        return line(head + " {").enter();
    }

    /** Opens a block whose head has parameters. */
    Code open(String before, List<String> items) {
        return open(before, items, "");
    }

    Code open(String before, List<String> items, String after) {
        return list(before, items, after + " {").enter();
    }

    Code close() {
        indent = indent.substring(STEP.length());
        gapWanted = false;
        return line("}");
    }

    /** Writes {@code before(items)after}: on one line, else on two, else with a line for each item. */
    Code list(String before, List<String> items, String after) {
        String joined = String.join(", ", items) + ")" + after;
        if (items.isEmpty() || fits(before + "(" + joined)) {
            return line(before + "(" + joined);
        }
        line(before + "(");
        if (fits(CONTINUATION + joined)) {
            return line(CONTINUATION + joined);
        }
        items.subList(0, items.size() - 1).forEach(item -> line(CONTINUATION + item + ","));
        return line(CONTINUATION + items.getLast() + ")" + after);
    }

    /** Writes a statement of chained calls: on one line, else with a line for each. */
    Code chain(String first, List<String> calls) {
        String joined = first + String.join("", calls) + ";";
        if (calls.isEmpty() || fits(joined)) {
            return line(joined);
        }
        line(first);
        calls.subList(0, calls.size() - 1).forEach(call -> line(CONTINUATION + call));
        return line(CONTINUATION + calls.getLast() + ";");
    }

    Code assign(String declaration, String value) {
        String joined = declaration + " = " + value + ";";
        return fits(joined) ? line(joined) : line(declaration + " =").line(CONTINUATION + value + ";");
    }

    /** Starts a member with its comment. */
    Code doc(Javadoc doc) {
        List<String> lines = doc.lines(WIDTH - indent.length() - " * ".length());
        gap();
        if (lines.size() == 1 && fits("/** " + lines.getFirst() + " */")) {
            return line("/** " + lines.getFirst() + " */");
        }
        line("/**");
        lines.forEach(each -> line((" * " + each).stripTrailing()));
        return line(" */");
    }

    private Code enter() {
        indent += STEP;
        atStart = true;
        return this;
    }

    private boolean fits(String line) {
        return indent.length() + line.length() <= WIDTH;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

package dev.waylark.acceptance.manual;

import dev.waylark.acceptance.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A Markdown file: where its links and pictures point, and the anchors that its headings get on GitHub. */
final class Page extends AbstractVisitor {
    private static final Pattern ATTRIBUTE = Pattern.compile("\\b(?:src|href)=[\"']([^\"']*)");

    final List<String> targets = new ArrayList<>();
    final Set<String> anchors = new HashSet<>();

    Page(Path file) {
        Parser.builder().build().parse(Folders.read(file)).accept(this);
    }

    @Override
    public void visit(Link link) {
        targets.add(link.getDestination());
        visitChildren(link);
    }

    @Override
    public void visit(Image image) {
        targets.add(image.getDestination());
    }

    @Override
    public void visit(HtmlInline html) {
        addTargetsIn(html.getLiteral());
    }

    @Override
    public void visit(HtmlBlock html) {
        addTargetsIn(html.getLiteral());
    }

    @Override
    public void visit(Heading heading) {
        String name = textOf(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
        String anchor = name;
        for (int repeat = 1; !anchors.add(anchor); repeat++) {
            anchor = name + "-" + repeat;
        }
        visitChildren(heading);
    }

    private void addTargetsIn(String html) {
        ATTRIBUTE.matcher(html).results().forEach(attribute -> targets.add(attribute.group(1)));
    }

    private static String textOf(Node node) {
        var text = new StringBuilder();
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            text.append(
                    switch (child) {
                        case Text plain -> plain.getLiteral();
                        case Code code -> code.getLiteral();
                        default -> textOf(child);
                    });
        }
        return text.toString();
    }
}

package dev.waylark.scanner.xml;

import dev.waylark.scanner.model.Location;
import java.util.List;
import java.util.Map;

/**
 * An XML element and its place.
 *
 * @param text the characters inside; kept for descriptions and copyrights only
 * @param hints the data of each {@code <?waylark ...?>} instruction directly inside
 */
record Element(
        String tag,
        Map<String, String> attributes,
        List<Element> children,
        StringBuilder text,
        List<String> hints,
        Location location) {
    List<Element> children(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).toList();
    }
}

package dev.waylark.scanner.xml;

import static dev.waylark.scanner.xml.Problems.quote;

import java.util.List;
import java.util.function.Consumer;

/**
 * Warns of the ways to mark a bitfield that were proposed before the format settled. They are not followed: no other
 * scanner does, and it would change the types of code that has been generated from such a file.
 */
final class EarlySpellings {
    private EarlySpellings() {}

    static void warn(Element element, Consumer<? super String> warnings) {
        boolean isArg = element.tag().equals("arg");
        for (String attribute : isArg ? List.of("bitfield", "is_bitfield") : List.of("is_bitfield")) {
            String value = element.attributes().get(attribute);
            if (value != null) {
                warnings.accept(element.location() + ": " + attribute + "=" + quote(value) + " on <" + element.tag()
                        + "> is an early spelling, and is ignored; write " + mend(isArg, value));
            }
        }
        element.children().forEach(child -> warn(child, warnings));
    }

    private static String mend(boolean isArg, String value) {
        if (!isArg) {
            return "bitfield=" + quote(value) + " on the <enum>";
        }
        boolean isFlag = value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
        return "enum=" + quote(isFlag ? "NAME" : value) + " here, and bitfield=" + quote(isFlag ? value : "true")
                + " on that <enum>";
    }
}

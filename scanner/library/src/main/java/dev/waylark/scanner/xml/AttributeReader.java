package dev.waylark.scanner.xml;

import static dev.waylark.scanner.xml.Problems.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads typed attributes. A bad one is noted as a problem and read as a stand-in, so that parsing can go on. */
final class AttributeReader {
    private static final Pattern NAME = Pattern.compile("_*+[A-Za-z0-9]\\w*");
    private static final Pattern VERSION = Pattern.compile("0*+[1-9][0-9]{0,8}");
    private static final Pattern NUMBER = Pattern.compile("(-?(?:0[xX]\\p{XDigit}+|[0-9]+))[uU]?");
    private static final Pattern SHIFT =
            Pattern.compile("\\(?\\s*([1-9][0-9]{0,8})[uU]?\\s*<<\\s*([12]?[0-9]|3[01])\\s*\\)?");

    private final Problems problems;

    AttributeReader(Problems problems) {
        this.problems = problems;
    }

    /** A number and a way to write it. */
    record Value(int bits, String literal) {}

    @Nullable
    String required(Element element, String attribute) {
        String text = element.attributes().get(attribute);
        if (text == null) {
            problems.add(element.location(), "<" + element.tag() + "> needs the attribute \"" + attribute + '"');
        }
        return text;
    }

    String name(Element element) {
        String name = required(element, "name");
        return name == null ? "" : checkName(element, name);
    }

    String checkName(Element element, String name) {
        if (name.length() > Limits.NAME_LENGTH) {
            problems.add(element.location(), quote(name) + " is longer than the limit of " + Limits.NAME_LENGTH);
        } else if (!NAME.matcher(name).matches()) {
            problems.add(element.location(), quote(name) + " is not a name; use ASCII letters, digits and _");
        }
        return name;
    }

    int version(Element element, String attribute, int absent) {
        String text = element.attributes().get(attribute);
        if (text != null && VERSION.matcher(text).matches()) {
            return Integer.parseInt(text);
        } else if (text != null) {
            problems.add(element.location(), attribute + " is " + quote(text) + "; expected a whole number from 1");
        }
        return absent;
    }

    boolean flag(Element element, String attribute) {
        String text = element.attributes().getOrDefault(attribute, "false");
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            problems.add(element.location(), attribute + " is " + quote(text) + "; expected true or false");
        }
        return Boolean.parseBoolean(text);
    }

    /** The C scanner pastes the text into C, so a leading zero means octal, and KDE's files can say {@code 1 << 4}. */
    Value value(Element entry) {
        String text = required(entry, "value");
        Value value = text == null ? null : parse(text);
        if (text != null && value == null) {
            problems.add(
                    entry.location(),
                    "value is " + quote(text) + "; expected a 32-bit number such as 12, 0x0c or 1 << 3");
        }
        return value == null ? new Value(0, "0") : value;
    }

    private static @Nullable Value parse(String text) {
        Matcher shift = SHIFT.matcher(text);
        Matcher number = NUMBER.matcher(text);
        long value;
        String literal;
        if (shift.matches()) {
            value = Long.parseLong(shift.group(1)) << Integer.parseInt(shift.group(2));
            literal = shift.group(1) + " << " + shift.group(2);
        } else if (number.matches()) {
            try {
                value = Long.decode(number.group(1));
            } catch (NumberFormatException tooLongOrBadOctal) {
                return null;
            }
            if (text.startsWith("0x")) {
                literal = number.group(1);
            } else {
                literal = value > Integer.MAX_VALUE ? "0x" + Long.toHexString(value) : Long.toString(value);
            }
        } else {
            return null;
        }
        return value >= Integer.MIN_VALUE && value <= 0xffffffffL ? new Value((int) value, literal) : null;
    }
}

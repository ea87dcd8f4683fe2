package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaEnum;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Contents;
import dev.waylark.scanner.model.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The text of a {@code @param} or {@code @return}: the specification's summary if it is at hand, then the wire facts. */
final class ArgumentDocs {
    private static final int ENTRIES_SHOWN = 12;

    private final Unit unit;
    private final JavaArg arg;
    private final boolean received;
    private final boolean client;

    private ArgumentDocs(Unit unit, JavaMessage message, JavaArg arg) {
        this.unit = unit;
        this.arg = arg;
        this.received = message.isReceived();
        this.client = unit.side == Side.CLIENT;
    }

    /** Describes an argument, as a list if {@code lists} is set and it is an array of known elements. */
    static String describe(Unit unit, JavaMessage message, JavaArg arg, boolean lists) {
        Arg wire = arg.wire();
        List<String> parts = new ArrayList<>();
        if (!wire.prose().summary().isEmpty()) {
            parts.add(Javadoc.escape(wire.prose().summary().replaceFirst("\\.$", "")));
        }
        wire.prose().paragraphs().forEach(paragraph -> parts.add(Javadoc.escape(paragraph)));
        parts.add(new ArgumentDocs(unit, message, arg).facts(lists));
        return String.join("; ", parts);
    }

    private String facts(boolean lists) {
        return switch (arg.wire().type()) {
            case INT, UINT -> number();
            case FIXED ->
                "a number between -8388608 and 8388608, " + (received ? "in steps of" : "rounded to") + " 1/256";
            case STRING -> (received ? "text" : "text with no NUL in it") + nullness();
            case OBJECT -> object();
            case NEW_ID -> newObject();
            case ARRAY -> array(lists);
            case FD ->
                received
                        ? "a file descriptor, which is closed when the handler returns; call {@code take()} to keep it"
                        : "an open file descriptor; a duplicate is sent, so the caller still has to close this one";
        };
    }

    private String number() {
        JavaEnum enumeration = arg.enumeration();
        if (enumeration == null) {
            String plain = arg.wire().type() == ArgType.INT
                    ? "a signed 32-bit number"
                    : "an unsigned 32-bit number, which Java shows as negative above 2147483647";
            String external = arg.wire().enumName();
            return external == null ? plain : plain + "; a value of {@code " + Javadoc.escape(external) + "}";
        }
        String choice = (enumeration.wire().bitfield() ? "any combination of " : "one of ") + entries(enumeration);
        return (arg.isEnum() ? "" : "the {@code value()} of " + link(enumeration) + ": ") + choice + unknown();
    }

    private String entries(JavaEnum enumeration) {
        List<JavaEnum.Constant> all = enumeration.constants();
        int shown = all.size() > ENTRIES_SHOWN + 1 ? ENTRIES_SHOWN : all.size();
        return all.stream()
                        .limit(shown)
                        .map(each -> "{@code " + each.name() + "}"
                                + (each.wire().since() > 1
                                        ? " (since version " + each.wire().since() + ")"
                                        : ""))
                        .collect(Collectors.joining(", "))
                + (shown < all.size() ? " and " + (all.size() - shown) + " more" : "");
    }

    private String unknown() {
        return received ? "; a value that this build does not know keeps its number" : "";
    }

    private String object() {
        if (!received && client) {
            return "an open " + kind() + " of the same display" + nullness();
        } else if (!received) {
            return "the same client's " + kind() + nullness() + "; if it is destroyed, "
                    + (arg.nullable() ? "null is sent" : "the event is left out");
        } else if (!client) {
            return "the client's " + kind() + nullness();
        }
        return "the " + kind() + "; null if " + (arg.wire().nullable() ? "there is none, or " : "")
                + "it is already closed or belongs to another library";
    }

    private String newObject() {
        if (arg.type().equals(Side.NEW_RESOURCE)) {
            return "the " + kind() + " that the client asks for, which the handler must create";
        }
        String made = "the new " + kind() + (arg.wire().isUntypedNewId() ? "" : ", with this object's version");
        if (!client) {
            return made + "; it has no listener yet";
        }
        String owned = made + "; the " + (received ? "handler" : "caller") + " owns it, and ";
        List<String> endings = arg.target() == null
                ? List.of()
                : arg.target().wire().events().stream()
                        .filter(Message::destructor)
                        .map(event -> "{@code " + event.name() + "}")
                        .toList();
        return owned
                + (endings.isEmpty()
                        ? "closes it when done"
                        : "it closes by itself after its " + String.join(" or ", endings) + " event");
    }

    private String array(boolean lists) {
        Contents contents = arg.wire().contents();
        if (contents != null && lists) {
            JavaEnum enumeration = arg.enumeration();
            return (enumeration == null ? elements(contents) : "any of " + entries(enumeration) + unknown())
                    + (received ? "; the list is unmodifiable, and may be kept" : nullArray());
        }
        String layout = "bytes";
        if (contents != null) {
            layout = contents.type() == Contents.Type.STRING
                    ? "strings in UTF-8, each ended by a NUL"
                    : elements(contents) + " in native byte order" + meaning();
        }
        return layout
                + (received
                        ? "; the buffer is a copy, and may be kept"
                        : "; the buffer's remaining bytes are copied, and its position stays" + nullArray());
    }

    private String elements(Contents contents) {
        return switch (contents.type()) {
            case UINT8 -> "8-bit numbers from 0 to 255";
            case UINT16 -> "16-bit numbers from 0 to 65535";
            case INT32 -> "signed 32-bit numbers";
            case UINT32 -> "unsigned 32-bit numbers";
            case INT64 -> "signed 64-bit numbers";
            case UINT64 -> "unsigned 64-bit numbers";
            case DEV_T -> "one device number (a 64-bit {@code dev_t})";
            case STRING -> received ? "strings" : "strings with no NUL in them";
        };
    }

    private String meaning() {
        JavaEnum enumeration = arg.enumeration();
        return enumeration == null ? "" : ", each the number of a value of " + link(enumeration);
    }

    private String link(JavaEnum enumeration) {
        return "{@link " + unit.name(enumeration.type()) + "}";
    }

    private String kind() {
        String name = arg.wire().interfaceName();
        return name == null ? "object" : "{@code " + name + "}";
    }

    private String nullness() {
        return arg.nullable() ? ", or null" : "; never null";
    }

    private String nullArray() {
        return arg.nullable() ? "; null is sent as empty" : "; never null";
    }
}

package dev.waylark.scanner.xml;

import static dev.waylark.scanner.xml.Problems.quote;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Entry;
import dev.waylark.scanner.model.Enumeration;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Location;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Reads one protocol file. References to other files are left as names. */
public final class ProtocolParser {
    static final String KEEP_INT = "keep-int";
    static final String PACKAGE = "package ";

    private static final Map<String, Set<String>> CHILDREN = Map.of(
            "protocol", Set.of("interface"),
            "interface", Set.of("request", "event", "enum"),
            "request", Set.of("arg"),
            "event", Set.of("arg"),
            "enum", Set.of("entry"),
            "arg", Set.of(),
            "entry", Set.of());

    private final Problems problems = new Problems();
    private final AttributeReader attributes = new AttributeReader(problems);

    private ProtocolParser() {}

    /** Reads a file, or throws a {@link ScanException} that lists what is wrong with it. */
    public static Protocol parse(Path file) {
        return parse(file, _ -> {});
    }

    /** Reads a file, and tells of what it ignores although the author must have meant something by it. */
    public static Protocol parse(Path file, Consumer<? super String> warnings) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(file.toString(), in.readNBytes(Limits.FILE_BYTES + 1), warnings);
        } catch (IOException e) {
            throw new ScanException(file + ": cannot be read: " + Problems.reason(e), e);
        }
    }

    /** Reads the content of a file, which messages call {@code fileName}. */
    public static Protocol parse(String fileName, byte[] content) {
        return parse(fileName, content, _ -> {});
    }

    private static Protocol parse(String fileName, byte[] content, Consumer<? super String> warnings) {
        if (content.length > Limits.FILE_BYTES) {
            throw new ScanException(new Location(fileName, 1, 1) + ": the file is larger than the limit of "
                    + (Limits.FILE_BYTES >> 20) + " MiB");
        }
        Element root = TreeReader.read(new SourceText(fileName, content));
        if (!root.tag().equals("protocol")) {
            throw new ScanException(root.location() + ": expected <protocol> but found <" + root.tag() + ">");
        }
        EarlySpellings.warn(root, warnings);
        var parser = new ProtocolParser();
        parser.checkNesting(root);
        Protocol protocol = parser.protocol(root);
        parser.problems.throwIfAny();
        new Rules(parser.problems).check(protocol);
        parser.problems.throwIfAny();
        return protocol;
    }

    static boolean isStructural(String tag) {
        return CHILDREN.containsKey(tag);
    }

    /** An unknown element is refused, unlike an unknown attribute: a misspelt message would shift the opcodes after it. */
    private void checkNesting(Element parent) {
        for (Element child : parent.children()) {
            String tag = child.tag();
            if (CHILDREN.getOrDefault(parent.tag(), Set.of()).contains(tag)) {
                checkNesting(child);
            } else if (!tag.equals("description") && !tag.equals("copyright") && !tag.contains(":")) {
                problems.add(child.location(), "<" + tag + "> does not belong in <" + parent.tag() + ">");
            }
        }
    }

    private Protocol protocol(Element element) {
        String name = attributes.required(element, "name");
        if (name != null) {
            // The protocol's name never reaches the wire, and some files spell it like their own name.
            attributes.checkName(element, name.replace('-', '_').replace('.', '_'));
        }
        return new Protocol(
                name == null ? "" : name,
                ProseReader.copyright(element),
                pinnedPackage(element),
                element.children("interface").stream().map(this::anInterface).toList(),
                ProseReader.prose(element),
                element.location());
    }

    private @Nullable String pinnedPackage(Element protocol) {
        for (String hint : protocol.hints()) {
            if (hint.startsWith(PACKAGE)) {
                String name = hint.substring(PACKAGE.length()).strip();
                if (!SourceVersion.isName(name)) {
                    problems.add(protocol.location(), quote(name) + " is not a Java package name");
                }
                return name;
            }
        }
        return null;
    }

    private Interface anInterface(Element element) {
        attributes.required(element, "version");
        return new Interface(
                attributes.name(element),
                attributes.version(element, "version", 1),
                attributes.flag(element, "frozen"),
                messages(element.children("request")),
                messages(element.children("event")),
                element.children("enum").stream().map(this::enumeration).toList(),
                ProseReader.prose(element),
                element.location());
    }

    private List<Message> messages(List<Element> elements) {
        List<Message> messages = new ArrayList<>();
        for (Element element : elements) {
            String type = element.attributes().getOrDefault("type", "");
            if (!type.isEmpty() && !type.equals("destructor")) {
                problems.add(element.location(), "type is " + quote(type) + "; the only message type is destructor");
            }
            messages.add(new Message(
                    attributes.name(element),
                    messages.size(),
                    attributes.version(element, "since", 1),
                    attributes.version(element, "deprecated-since", 0),
                    !type.isEmpty(),
                    element.children("arg").stream().map(this::arg).toList(),
                    ProseReader.prose(element),
                    element.location()));
        }
        return List.copyOf(messages);
    }

    private Arg arg(Element element) {
        ArgType type = type(element);
        String interfaceName = element.attributes().get("interface");
        String enumName = element.attributes().getOrDefault("enum", "");
        return new Arg(
                attributes.name(element),
                type,
                interfaceName == null ? null : attributes.checkName(element, interfaceName),
                // Old files mark a new_id as nullable, which never meant anything.
                attributes.flag(element, "allow-null") && type != ArgType.NEW_ID,
                enumName.isEmpty() ? null : enumName,
                element.hints().contains(KEEP_INT),
                ContentsReader.read(element, problems),
                ProseReader.prose(element),
                element.location());
    }

    private ArgType type(Element arg) {
        String name = attributes.required(arg, "type");
        for (ArgType type : ArgType.values()) {
            if (type.wireName().equals(name)) {
                return type;
            }
        }
        if (name != null) {
            problems.add(
                    arg.location(),
                    "unknown type " + quote(name) + "; expected int, uint, fixed, string, object, new_id, array or fd");
        }
        return ArgType.INT;
    }

    private Enumeration enumeration(Element element) {
        return new Enumeration(
                attributes.name(element),
                attributes.flag(element, "bitfield"),
                attributes.version(element, "since", 1),
                element.children("entry").stream().map(this::entry).toList(),
                ProseReader.prose(element),
                element.location());
    }

    private Entry entry(Element element) {
        AttributeReader.Value value = attributes.value(element);
        return new Entry(
                attributes.name(element),
                value.bits(),
                value.literal(),
                attributes.version(element, "since", 1),
                attributes.version(element, "deprecated-since", 0),
                ProseReader.prose(element),
                element.location());
    }
}

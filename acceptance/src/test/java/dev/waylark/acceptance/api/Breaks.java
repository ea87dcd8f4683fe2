package dev.waylark.acceptance.api;

import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds what a newer {@link ApiText} breaks, for compiled programs or for their source. */
final class Breaks {
    /** Interfaces that only Waylark implements, which may therefore gain methods. */
    private static final Pattern GROWING = Pattern.compile(
            "dev\\.waylark\\.((server\\.)?spi\\.\\w+|server\\.\\w+|toolkit\\.(\\w+\\.)?"
                    + "(\\w+Event|GrabbedKey|Preedit\\$Span|PresentedFrame|SubmittedFrame|TextEdit|ToolSample|TouchPoint))");

    private final List<String> found = new ArrayList<>();

    private Breaks() {}

    static List<String> between(String before, String after, Path scratch) throws IOException {
        var options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.getIgnoreMissingClasses()
                .setIgnoreMissingClassRegularExpression(List.of(Pattern.compile("org\\.apache\\.maven\\..*")));
        Path old = Stubs.write(before, scratch.resolve("before.jar"));
        Path current = Stubs.write(after, scratch.resolve("after.jar"));
        options.setOldClassPath(List.of(old.toString()));
        options.setNewClassPath(List.of(current.toString()));

        var breaks = new Breaks();
        new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(old.toFile(), "0"), new JApiCmpArchive(current.toFile(), "1"))
                .forEach(breaks::examine);
        Set<String> lost = promises(before);
        lost.removeAll(promises(after));
        lost.forEach(promise -> breaks.found.add("no longer true: " + promise));
        return breaks.found;
    }

    private void examine(JApiClass type) {
        if (type.getChangeStatus() == JApiChangeStatus.NEW) {
            return;
        }
        note(type, "", type);
        if (type.getChangeStatus() != JApiChangeStatus.REMOVED) {
            note(type, " superclass", type.getSuperclass());
            type.getInterfaces().forEach(each -> note(type, " " + each.getFullyQualifiedName(), each));
            type.getFields().forEach(each -> note(type, "." + each.getName(), each));
            type.getConstructors().forEach(each -> note(type, " constructor", each));
            for (var method : type.getMethods()) {
                note(type, "." + method.getName(), method);
                note(type, "." + method.getName(), method.getReturnType());
                method.getParameters().forEach(each -> note(type, "." + method.getName(), each));
            }
        }
    }

    private void note(JApiClass type, String part, JApiCompatibility changed) {
        for (JApiCompatibilityChange change : changed.getCompatibilityChanges()) {
            boolean grown = Set.of(METHOD_ADDED_TO_INTERFACE, METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE)
                            .contains(change.getType())
                    && GROWING.matcher(type.getFullyQualifiedName()).matches();
            if (!grown && !(change.isBinaryCompatible() && change.isSourceCompatible())) {
                found.add(type.getFullyQualifiedName() + part + ": " + change.getType());
            }
        }
    }

    /** japicmp looks neither at modules nor at constants, whose values are compiled into their users. */
    private static Set<String> promises(String api) {
        Set<String> promises = new LinkedHashSet<>();
        String type = "";
        for (String line : api.lines().toList()) {
            if (line.startsWith("@")) {
                promises.add(line);
            } else if (!line.startsWith(" ")) {
                type = ApiText.typeName(line);
            } else if (line.contains(" = ")) {
                promises.add(type + "." + line.replaceFirst(".*?field (\\S+) \\S+", "$1"));
            }
        }
        return promises;
    }
}

package dev.waylark.acceptance.api;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * Writes what an artifact exports as sorted text: a line for each type, and under it one for each member. Types are in
 * the JVM's notation, so that {@link Stubs} can turn the text back into classes.
 */
final class ApiText {
    private static final Pattern MOJO_NAME = Pattern.compile("(?s)<(goal|parameter)>\\s*(?:<name>)?([\\w-]+).*?</\\1>");

    private ApiText() {}

    static String of(Artifact artifact) throws IOException {
        List<String> lines = promises(artifact);
        Map<String, ClassFile> all = new TreeMap<>();
        for (Path file : Folders.find(artifact.classes(), ".class")) {
            ClassFile type = read(file);
            all.put(type.getName(), type);
        }
        boolean modular = artifact.module().isPresent();
        List<String> exports = artifact.exports();
        Map<String, ClassFile> shown = new TreeMap<>();
        all.forEach((name, type) -> {
            if (isReachable(name, all) && (!modular || exports.contains(name.substring(0, name.lastIndexOf('.'))))) {
                addWithSupertypes(name, all, shown);
            }
        });
        shown.values().forEach(type -> describe(type, lines));
        return String.join("\n", lines) + "\n";
    }

    static ClassFile read(Path file) throws IOException {
        return new ClassFile(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file))));
    }

    /** The name in a line that begins a type. */
    static String typeName(String line) {
        return line.replaceFirst(".*?type (\\S+).*", "$1");
    }

    /** What users rely on that is in no class. */
    private static List<String> promises(Artifact artifact) {
        List<String> lines = new ArrayList<>();
        artifact.module().ifPresent(module -> {
            lines.add("@module " + module.name());
            module.requires().stream()
                    .filter(each -> each.modifiers().contains(Requires.Modifier.TRANSITIVE))
                    .forEach(each -> lines.add("@requires " + module.name() + " " + each.name()));
        });
        for (Path plugin : Folders.find(artifact.classes(), "/META-INF/maven/plugin.xml")) {
            MOJO_NAME
                    .matcher(Folders.read(plugin))
                    .results()
                    .filter(name -> !name.group().contains("<editable>false"))
                    .forEach(name -> lines.add("@" + name.group(1) + " " + name.group(2)));
        }
        lines.sort(null);
        return lines;
    }

    private static boolean isReachable(String name, Map<String, ClassFile> all) {
        String outer = name.substring(0, Math.max(0, name.lastIndexOf('$')));
        return isVisible(flags(all.get(name))) && (!all.containsKey(outer) || isReachable(outer, all));
    }

    /** A hidden supertype can give a public class its members. */
    private static void addWithSupertypes(String name, Map<String, ClassFile> all, Map<String, ClassFile> shown) {
        ClassFile type = all.get(name);
        if (type != null && shown.put(name, type) == null) {
            addWithSupertypes(type.getSuperclass(), all, shown);
            for (String each : type.getInterfaces()) {
                addWithSupertypes(each, all, shown);
            }
        }
    }

    private static void describe(ClassFile type, List<String> lines) {
        lines.add(modifiers(flags(type)) + "type " + type.getName() + " extends " + type.getSuperclass()
                + clause("implements", type.getInterfaces())
                + generics(type.getAttribute(SignatureAttribute.tag)));
        Map<String, String> members = new TreeMap<>();
        for (FieldInfo field : type.getFields()) {
            int constant = field.getConstantValue();
            String value = constant == 0 ? "" : " = " + type.getConstPool().getLdcValue(constant);
            String name = "field " + field.getName() + " " + field.getDescriptor();
            if (isVisible(field.getAccessFlags())) {
                members.put(
                        name,
                        modifiers(field.getAccessFlags())
                                + name
                                + generics(field.getAttribute(SignatureAttribute.tag))
                                + value.replace("\n", "\\n").replace("\r", "\\r"));
            }
        }
        for (MethodInfo method : type.getMethods()) {
            var thrown = method.getExceptionsAttribute();
            String name = "method " + method.getName() + " " + method.getDescriptor();
            if (isVisible(method.getAccessFlags())) {
                members.put(
                        name,
                        modifiers(method.getAccessFlags() & ~(Modifier.SYNCHRONIZED | Modifier.NATIVE))
                                        .replace("transient", "varargs")
                                + name
                                + (thrown == null ? "" : clause("throws", thrown.getExceptions()))
                                + generics(method.getAttribute(SignatureAttribute.tag)));
            }
        }
        members.values().forEach(member -> lines.add("  " + member));
    }

    private static int flags(ClassFile type) {
        return type.getInnerAccessFlags() == -1
                ? type.getAccessFlags() & ~AccessFlag.SUPER
                : type.getInnerAccessFlags();
    }

    private static boolean isVisible(int flags) {
        return (flags & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && (flags & AccessFlag.SYNTHETIC) == 0;
    }

    private static String modifiers(int flags) {
        return (Modifier.toString(flags) + " ").stripLeading();
    }

    private static String clause(String word, String[] names) {
        return names.length == 0 ? "" : " " + word + " " + String.join(",", names);
    }

    private static String generics(AttributeInfo attribute) {
        return attribute instanceof SignatureAttribute signature ? " generic " + signature.getSignature() : "";
    }
}

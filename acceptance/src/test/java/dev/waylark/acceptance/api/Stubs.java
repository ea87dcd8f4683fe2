package dev.waylark.acceptance.api;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/** Turns {@link ApiText} into a JAR of classes without code, since japicmp compares only JARs. */
final class Stubs {
    private static final Pattern LINE = Pattern.compile(" *(?<flags>[a-z ]*?)(?<kind>type|field|method) (?<name>\\S+)"
            + "(?: extends)? (?<type>\\S+)(?: (?:implements|throws) (?<list>\\S+))?(?: generic (?<generic>\\S+))?"
            + "(?: = .*)?");

    private static final Map<String, Integer> FLAGS = Map.of(
            "public", AccessFlag.PUBLIC,
            "protected", AccessFlag.PROTECTED,
            "private", AccessFlag.PRIVATE,
            "static", AccessFlag.STATIC,
            "final", AccessFlag.FINAL,
            "abstract", AccessFlag.ABSTRACT,
            "interface", AccessFlag.INTERFACE,
            "varargs", AccessFlag.VARARGS,
            "volatile", AccessFlag.VOLATILE,
            "transient", AccessFlag.TRANSIENT);

    private Stubs() {}

    static Path write(String api, Path jar) throws IOException {
        List<ClassFile> types = new ArrayList<>();
        for (String text : api.lines().filter(each -> !each.startsWith("@")).toList()) {
            Matcher line = LINE.matcher(text);
            if (!line.matches()) {
                throw new IllegalArgumentException("not a line of an API baseline: " + text);
            }
            switch (line.group("kind")) {
                case "type" -> types.add(type(line));
                case "field" -> addField(types.getLast(), line);
                default -> addMethod(types.getLast(), line);
            }
        }
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ClassFile type : types) {
                zip.putNextEntry(new ZipEntry(type.getName().replace('.', '/') + ".class"));
                type.write(new DataOutputStream(zip));
            }
        }
        return jar;
    }

    private static ClassFile type(Matcher line) {
        String name = line.group("name");
        int flags = flags(line);
        var type = new ClassFile((flags & AccessFlag.INTERFACE) != 0, name, line.group("type"));
        type.setAccessFlags(flags & ~AccessFlag.STATIC);
        type.setInterfaces(list(line));
        int dollar = name.lastIndexOf('$');
        if (dollar > 0) {
            var nesting = new InnerClassesAttribute(type.getConstPool());
            nesting.append(name, name.substring(0, dollar), name.substring(dollar + 1), flags);
            type.addAttribute(nesting);
        }
        addGenerics(line, type.getConstPool(), type::addAttribute);
        return type;
    }

    private static void addField(ClassFile type, Matcher line) {
        var field = new FieldInfo(type.getConstPool(), line.group("name"), line.group("type"));
        field.setAccessFlags(flags(line));
        addGenerics(line, type.getConstPool(), field::addAttribute);
        type.addField2(field);
    }

    private static void addMethod(ClassFile type, Matcher line) {
        var method = new MethodInfo(type.getConstPool(), line.group("name"), line.group("type"));
        method.setAccessFlags(flags(line));
        if (list(line).length > 0) {
            var thrown = new ExceptionsAttribute(type.getConstPool());
            thrown.setExceptions(list(line));
            method.setExceptionsAttribute(thrown);
        }
        addGenerics(line, type.getConstPool(), method::addAttribute);
        type.addMethod2(method);
    }

    private static void addGenerics(Matcher line, ConstPool pool, Consumer<AttributeInfo> owner) {
        if (line.group("generic") != null) {
            owner.accept(new SignatureAttribute(pool, line.group("generic")));
        }
    }

    private static int flags(Matcher line) {
        return Stream.of(line.group("flags").split(" "))
                .filter(word -> !word.isEmpty())
                .mapToInt(FLAGS::get)
                .sum();
    }

    private static String[] list(Matcher line) {
        return line.group("list") == null ? new String[0] : line.group("list").split(",");
    }
}

package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaEnum;
import dev.waylark.scanner.api.Scope;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.model.Entry;
import dev.waylark.scanner.model.Enumeration;

/** Writes the class of one enum or bitfield. */
final class EnumWriter {
    private EnumWriter() {}

    static void write(Unit unit, JavaEnum enumeration) {
        Enumeration wire = enumeration.wire();
        String owner = unit.proxy.wire().name();
        String self = enumeration.type().simple();
        String own = "The {@code " + owner + "." + wire.name() + "} " + (wire.bitfield() ? "bitfield" : "enum")
                + MessageDocs.since(wire.since()) + ".";
        Code code = unit.code.doc(new Javadoc()
                .describe(wire.prose(), own)
                .specification(unit.specification(owner + ":enum:" + wire.name())));
        code.open("public static final class " + self + " extends " + unit.spi("EnumValue"));

        String table = new Scope(enumeration.constants().stream()
                        .map(JavaEnum.Constant::name)
                        .toList())
                .claim("TABLE");
        String tableType = unit.spi("EnumTable");
        String maker = unit.side == Side.SERVER
                ? "new " + tableType + "<>(" + wire.bitfield()
                : tableType + (wire.bitfield() ? ".ofBitfield(" : ".ofEnum(") + self + ".class";
        code.assign("private static final " + tableType + "<" + self + "> " + table, maker + ", " + self + "::new)");
        enumeration.constants().forEach(constant -> constants(unit, self, table, constant));

        code.gap()
                .open("private " + self + "(int value)")
                .line("super(" + table + ", value);")
                .close();
        code.doc(new Javadoc()
                        .paragraph("Finds the instance for a number.")
                        .tag("param", "value any number; one that the protocol does not name is kept")
                        .tag("return", "the constant if there is one"))
                .open("public static " + self + " of(int value)")
                .line("return " + table + ".get(value);")
                .close();
        if (wire.bitfield()) {
            bitOperations(code, self);
        }
        code.close();
    }

    private static void constants(Unit unit, String self, String table, JavaEnum.Constant constant) {
        Entry entry = constant.wire();
        var valueDoc = new Javadoc().paragraph("The number of {@link #" + constant.name() + "}.");
        unit.member(valueDoc, entry.deprecatedSince())
                .assign("public static final int " + constant.valueName(), entry.literal());
        String own = "The {@code " + entry.name() + "} entry, whose number is " + Javadoc.escape(entry.literal())
                + MessageDocs.since(entry.since()) + ".";
        unit.member(new Javadoc().describe(entry.prose(), own), entry.deprecatedSince())
                .assign(
                        "public static final " + self + " " + constant.name(),
                        table + ".entry(\"" + entry.name() + "\", " + constant.valueName() + ")");
    }

    private static void bitOperations(Code code, String self) {
        code.doc(new Javadoc()
                        .paragraph("Tests for flags.")
                        .tag("param", "flags the bits to look for")
                        .tag("return", "whether all of them are set, which is always so for a value of 0"))
                .open("public boolean contains(" + self + " flags)")
                .line("return (value() & flags.value()) == flags.value();")
                .close();
        code.doc(new Javadoc()
                        .paragraph("Combines flags.")
                        .tag("param", "flags the bits to add")
                        .tag("return", "a value with the bits of both"))
                .open("public " + self + " or(" + self + " flags)")
                .line("return of(value() | flags.value());")
                .close();
    }
}

/** Turns Wayland protocol XML into Java bindings and reference pages. */
module dev.waylark.scanner {
    requires java.compiler;
    requires java.xml;
    requires static org.jspecify;

    exports dev.waylark.scanner;
}

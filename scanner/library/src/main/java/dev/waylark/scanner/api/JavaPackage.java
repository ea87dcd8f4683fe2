package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Protocol;
import java.util.List;

/**
 * The package of one protocol.
 *
 * @param specification where the full text is published; empty unless Waylark bundles the protocol
 */
public record JavaPackage(Protocol wire, String name, String specification, List<JavaClass> classes) {}

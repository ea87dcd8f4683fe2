package dev.waylark.internal.dbus;

import java.util.List;

/**
 * A message that has arrived.
 *
 * @param signal whether it is a signal
 * @param replyTo what {@link BusConnection#ask} returned, if this is the reply or the error; otherwise 0
 * @param arguments strings, booleans, longs, doubles, and lists for arrays and for the entries of dictionaries; a
 *     variant is its content, and a value of any other type an empty list
 */
public record BusMessage(boolean signal, int replyTo, List<Object> arguments) {}

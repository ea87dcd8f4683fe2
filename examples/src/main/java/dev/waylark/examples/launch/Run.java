package dev.waylark.examples.launch;

import dev.waylark.WaylandException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;

/** Runs a program for the launcher, so that no example needs code of its own to report a missing compositor. */
public final class Run {
    private Run() {}

    /** Takes a main class and its arguments. A WaylandException says all in its message, so it gets no stack trace. */
    public static void main(String[] args) throws Throwable {
        if (Runtime.version().feature() >= 25) {
            // LWJGL's default uses sun.misc.Unsafe, at which the JVM prints four lines of warning.
            System.getProperties().putIfAbsent("org.lwjgl.system.memoryBackend", "ffm");
        }
        var main = MethodHandles.lookup()
                .findStatic(Class.forName(args[0]), "main", MethodType.methodType(void.class, String[].class));
        try {
            main.invokeExact(Arrays.copyOfRange(args, 1, args.length));
        } catch (WaylandException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        } catch (Frames.UsageException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }
}

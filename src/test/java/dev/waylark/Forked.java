package dev.waylark;

import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.process.Command;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Runs a test's static method in a second JVM, where a crash or a changed limit harms no other test. */
public final class Forked {
    private Forked() {}

    public static Command method(Class<?> test, String name, String... jvmOptions) {
        return ForkedJvm.of(Forked.class, jvmOptions).arguments(test.getName(), name);
    }

    /** Runs a method that must succeed, and to which {@code Display.connect()} gives this compositor. */
    public static void against(Compositor compositor, Class<?> test, String name, String... jvmOptions) {
        method(test, name, jvmOptions)
                .environment(compositor.environment())
                .run()
                .requireSuccess();
    }

    public static void main(String[] args) throws Throwable {
        Method method = Class.forName(args[0]).getDeclaredMethod(args[1]);
        method.setAccessible(true);
        try {
            method.invoke(null);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}

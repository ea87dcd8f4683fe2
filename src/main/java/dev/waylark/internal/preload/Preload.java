package dev.waylark.internal.preload;

import java.util.StringTokenizer;

/**
 * Loads classes on a spare core before the program's thread needs them. Nothing depends on it: a class that it misses
 * loads when needed.
 *
 * <p>A list names its classes, since many are hidden in their rooms. A word that ends in a dot is the package, below
 * {@code dev.waylark}, of the words after it. A word that ends in a star is a generated class with its table of messages.
 */
public final class Preload {
    private static final String ROOT = "dev.waylark.";

    private Preload() {}

    /** With one core the work would only hold the program up, so then it is left undone. */
    public static void start(String threadName, Runnable work) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(work, threadName);
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Loads and verifies classes. It runs none of their code, so it can neither load a library nor deadlock. */
    public static void link(Class<?> neighbour, String list) {
        load(neighbour, list, false);
    }

    /** Runs initialisers too, so it is only for those that load no library and are in no cycle with another. */
    public static void initialise(Class<?> neighbour, String list) {
        load(neighbour, list, true);
    }

    private static void load(Class<?> neighbour, String list, boolean initialise) {
        String prefix = ROOT;
        for (StringTokenizer words = new StringTokenizer(list); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if (word.endsWith(".")) {
                prefix = ROOT + word;
                continue;
            }
            loadOne(neighbour, prefix + word.replace("*", ""), initialise);
            if (word.endsWith("*")) {
                loadOne(neighbour, prefix + word.replace("*", "$Definition"), initialise);
            }
        }
    }

    private static void loadOne(Class<?> neighbour, String name, boolean initialise) {
        try {
            Class<?> type = Class.forName(name, initialise, neighbour.getClassLoader());
            if (!initialise) {
                // Reflection has the JVM verify the class as well as load it.
                var _ = type.getDeclaredConstructors();
            }
        } catch (ClassNotFoundException e) {
            throw new LinkageError("Waylark's JARs are incomplete", e);
        }
    }
}

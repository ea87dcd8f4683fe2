package dev.waylark.benchmarks.probe;

/** The JVM's own start-up. */
public final class EmptyMain {
    private EmptyMain() {}

    public static void main(String[] arguments) {
        System.out.println("ready");
    }
}

package dev.waylark.benchmarks.duel;

import dev.waylark.rigs.Meters;

/** Prints what the duels' work allocates, and what an object keeps, as lines of a name and a number of bytes. */
public final class Footprints {
    private static final int OBJECTS = 100_000;

    private Footprints() {}

    public static void main(String[] arguments) {
        print("event", Events.mix(), Events.BATCH, 500);
        print("request", new Requests(), Requests.BATCH, 500);
        print("poll", new IdlePolls(false), IdlePolls.BATCH, 500);
        print("dispatch", new IdlePolls(true), IdlePolls.BATCH, 50);
        print("record", Events.motionAsRecords(), Events.BATCH, 500);
        long before = Meters.liveHeapBytes();
        try (Events crowd = Events.among(OBJECTS)) {
            crowd.batch();
            System.out.println("proxy " + (double) (Meters.liveHeapBytes() - before) / OBJECTS);
        }
    }

    private static void print(String name, Contestant contestant, int operations, int batches) {
        try (contestant) {
            contestant.run(batches);
            long bytes = Meters.allocatedBytes(() -> contestant.run(batches));
            System.out.println(name + " " + (double) bytes / batches / operations);
        }
    }
}

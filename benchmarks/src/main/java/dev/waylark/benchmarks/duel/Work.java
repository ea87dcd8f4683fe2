package dev.waylark.benchmarks.duel;

import java.util.List;

/** What is duelled over. Waylark is always the first contestant. */
public enum Work {
    MOTION(Events.BATCH, 50),
    RECORDS(Events.BATCH, 50),
    MIX(Events.BATCH, 50),
    CROWD(Events.BATCH, 50),
    TOOLKIT(Events.BATCH, 50),
    REQUEST(Requests.BATCH, 50),
    THREADS(SharedRequests.BATCH, 1),
    FRAME(Frames.BATCH, 25),
    FD(FdRequests.BATCH, 50),
    ROUNDTRIP(Roundtrips.BATCH, 10),
    IDLE(IdlePolls.BATCH, 25),
    LATENCY(1, 1),
    EXECUTE(Executes.BATCH, 1),
    FILL(1, 2),
    COPY(1, 2),
    PREMULTIPLY(1, 2);

    /** Operations in a batch. */
    final int operations;

    /** Batches in a contestant's turn, which makes it a few milliseconds. */
    final int batches;

    Work(int operations, int batches) {
        this.operations = operations;
        this.batches = batches;
    }

    /** Whether the transport has a part in it. */
    public boolean crossesTheSocket() {
        return this != EXECUTE && this != FILL && this != COPY && this != PREMULTIPLY;
    }

    List<Contestant> contestants(String socket) {
        return switch (this) {
            case MOTION -> List.of(Events.motion(), peer("motion"), peer("floor"), new JextractEvents());
            case RECORDS -> List.of(Events.motionAsRecords(), peer("motion"));
            case MIX -> List.of(Events.mix(), peer("mix"));
            case CROWD -> List.of(Events.among(100_000), Events.among(10));
            case REQUEST -> List.of(new Requests(), peer("request"));
            case TOOLKIT -> List.of(new ToolkitMotion(), peer("motion"));
            case THREADS -> List.of(new SharedRequests(socket));
            case FRAME -> List.of(new Frames(), peer("frame"));
            case FD -> List.of(new FdRequests(), peer("fd"));
            case ROUNDTRIP ->
                List.of(new Roundtrips(socket), peer("roundtrip", socket), peer("--threaded", "roundtrip", socket));
            case IDLE -> List.of(new IdlePolls(false), peer("idle"), peer("--threaded", "idle"));
            case LATENCY -> List.of(new Latency(socket), peer("latency", socket));
            case EXECUTE -> List.of(new Executes());
            case FILL -> List.of(new PixelPass(this), new CProgram("pixels", "fill"));
            case COPY -> List.of(new PixelPass(this), new CProgram("pixels", "copy"));
            case PREMULTIPLY -> List.of(new PixelPass(this), new CProgram("pixels", "premultiply"));
        };
    }

    private static Contestant peer(String... arguments) {
        return new CProgram("peer", arguments);
    }
}

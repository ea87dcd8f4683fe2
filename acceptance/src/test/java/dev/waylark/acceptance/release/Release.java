package dev.waylark.acceptance.release;

import dev.waylark.acceptance.Artifact;
import dev.waylark.rigs.PrivateMaven;
import dev.waylark.testing.internal.process.Command;
import java.nio.file.Path;

/** A stranger's machine: a clone of the working tree from a git URL, and a Maven repository without Waylark. */
final class Release implements AutoCloseable {
    final PrivateMaven maven = new PrivateMaven();
    final Path home;
    final Path clone;

    /** The origin is made here, so that changes not yet committed are tested, and so is a tree without history. */
    Release(Path home) {
        this.home = home;
        this.clone = home.resolve("clone");
        String origin = home.resolve("origin.git").toString();
        run("git", "init", "--bare", origin);
        run("git", "--git-dir", origin, "--work-tree", Artifact.ROOT.toString(), "add", "--all");
        run("git", "--git-dir", origin, "--work-tree", Artifact.ROOT.toString(), "commit", "--message", "All");
        run("git", "clone", "file://" + origin, clone.toString());
    }

    /** Runs a command in the home folder, where it must succeed. */
    String run(String... command) {
        return command(command).run().requireSuccess().out();
    }

    Command command(String... command) {
        return Command.of(command)
                .environment(maven.environment())
                .environment("GIT_CONFIG_GLOBAL", "/dev/null")
                .environment("GIT_AUTHOR_NAME", "test")
                .environment("GIT_COMMITTER_NAME", "test")
                .environment("EMAIL", "test@example.invalid")
                .directory(home)
                .timeout(PrivateMaven.BUILD_TIME);
    }

    Path installed(Artifact artifact, String suffix) {
        return maven.artifacts()
                .resolve(artifact.id())
                .resolve(Artifact.VERSION)
                .resolve(artifact.fileName(suffix));
    }

    @Override
    public void close() {
        maven.close();
    }
}

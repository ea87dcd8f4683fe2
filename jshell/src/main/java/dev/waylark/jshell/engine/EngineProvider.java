package dev.waylark.jshell.engine;

import dev.waylark.jshell.Workspace;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jdk.jshell.JShellConsole;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** {@code jshell --execution waylark}. jshell asks for an engine when it starts, and again at each {@code /reset}. */
public final class EngineProvider implements ExecutionControlProvider {
    public EngineProvider() {}

    @Override
    public String name() {
        return "waylark";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) throws Throwable {
        Optional<Internals> internals = Internals.behind(env);
        if (internals.isEmpty()) {
            env.userErr()
                    .println(
                            "This JDK's jshell is unlike those that Waylark knows, so load and Tab's Javadoc are off.");
            return usualEngine(env);
        }
        Workspace workspace = Workspace.create();
        Importer importer = new Importer(internals.get(), workspace, env.userOut());
        return new Engine(usualEngine(new WithOption(env, workspace.option())), importer);
    }

    /** What jshell starts when it is given no {@code --execution}. */
    private static ExecutionControl usualEngine(ExecutionEnv env) throws Throwable {
        String loopback = InetAddress.getLoopbackAddress().getHostAddress();
        return ExecutionControl.generate(
                env, "failover:0(jdi:hostname(" + loopback + ")),1(jdi:listen(true)),2(jdi:launch(true)),3(jdi)");
    }

    private record WithOption(ExecutionEnv env, String option) implements ExecutionEnv {
        @Override
        public List<String> extraRemoteVMOptions() {
            return Stream.concat(env.extraRemoteVMOptions().stream(), Stream.of(option))
                    .toList();
        }

        @Override
        public InputStream userIn() {
            return env.userIn();
        }

        @Override
        public PrintStream userOut() {
            return env.userOut();
        }

        @Override
        public PrintStream userErr() {
            return env.userErr();
        }

        @Override
        public Optional<JShellConsole> console() {
            return env.console();
        }

        @Override
        public void closeDown() {
            env.closeDown();
        }
    }
}

package dev.waylark.jshell.engine;

import java.io.File;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jdk.jshell.JShell;
import jdk.jshell.spi.ExecutionEnv;

/**
 * What jshell has no API for: the tool's own {@link JShell}, its compiler's class path, and the folders where Tab looks
 * for Javadoc, which are otherwise the JDK's {@code src.zip} alone. The launcher opens {@code jdk.jshell} for this.
 */
record Internals(JShell shell, Field compilerOptions, Method findSources) {
    /** The shell is still being constructed, and is not to be called before it runs a snippet. */
    static Optional<Internals> behind(ExecutionEnv env) {
        try {
            Field outer = env.getClass().getDeclaredField("this$0");
            Method findSources =
                    Class.forName("jdk.jshell.SourceCodeAnalysisImpl").getDeclaredMethod("findSources");
            Field compilerOptions = JShell.class.getDeclaredField("extraCompilerOptions");
            AccessibleObject.setAccessible(new AccessibleObject[] {outer, compilerOptions, findSources}, true);
            return outer.get(env) instanceof JShell shell
                    ? Optional.of(new Internals(shell, compilerOptions, findSources))
                    : Optional.empty();
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            return Optional.empty();
        }
    }

    /** {@link JShell#addToClasspath} alone is overruled, in the compiler, by the {@code --class-path} that it began with. */
    @SuppressWarnings("unchecked") // It is the list of options that jshell keeps.
    void addClasses(Path folder) throws IllegalAccessException {
        List<String> options = (List<String>) compilerOptions.get(shell);
        int path = options.lastIndexOf("--class-path") + 1;
        if (path > 0) {
            options.set(path, options.get(path) + File.pathSeparator + folder);
        }
        shell.addToClasspath(folder.toString());
    }

    @SuppressWarnings("unchecked") // It is the list of paths that jshell keeps.
    void addSources(List<Path> folders) throws ReflectiveOperationException {
        ((List<Path>) findSources.invoke(shell.sourceCodeAnalysis())).addAll(folders);
    }
}

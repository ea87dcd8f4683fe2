package dev.waylark.rigs;

import dev.waylark.testing.internal.real.Desktop;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContext;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Carries out {@link OnCompositors}, and sees that no test is left out everywhere. */
final class EachCompositor implements ClassTemplateInvocationContextProvider, AfterAllCallback {
    /** Names such as {@code mutter,kwin}, for a run on only those. */
    private static final String FILTER = "waylark.test.compositors";

    /** For each test that has come up, whether some compositor took it. */
    private final Map<Method, Boolean> ran = new HashMap<>();

    @Override
    public boolean supportsClassTemplate(ExtensionContext context) {
        return true;
    }

    @Override
    public boolean mayReturnZeroClassTemplateInvocationContexts(ExtensionContext context) {
        return !chosen().isEmpty();
    }

    @Override
    public Stream<ClassTemplateInvocationContext> provideClassTemplateInvocationContexts(ExtensionContext context) {
        OnCompositors options = AnnotationSupport.findAnnotation(context.getTestClass(), OnCompositors.class)
                .orElseThrow();
        return Arrays.stream(options.value())
                .filter(desktop -> chosen().isEmpty() || chosen().contains(desktop))
                .map(desktop -> new CompositorRun(desktop, options, ran));
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (!AnnotationSupport.isAnnotated(context.getTestClass(), OnCompositors.class) || !chosen().isEmpty()) {
            return;
        }
        List<String> idle = ran.entrySet().stream()
                .filter(test -> !test.getValue())
                .map(test -> test.getKey().getName())
                .sorted()
                .toList();
        if (!idle.isEmpty()) {
            throw new AssertionError(
                    "no compositor ran " + idle + ". If only a newer one can, say so with @Needs(unstable = true)");
        }
    }

    private static List<Desktop> chosen() {
        return Arrays.stream(System.getProperty(FILTER, "").split(","))
                .filter(name -> !name.isEmpty())
                .map(name -> Desktop.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
    }
}

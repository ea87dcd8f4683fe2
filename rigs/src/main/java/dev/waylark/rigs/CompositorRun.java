package dev.waylark.rigs;

import dev.waylark.rigs.Result.Verdict;
import dev.waylark.rigs.wire.Catalog;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterClassTemplateInvocationCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContext;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** One pass of a class under {@link OnCompositors}: the compositor, and which tests it can take. */
final class CompositorRun
        implements ClassTemplateInvocationContext,
                ExecutionCondition,
                ParameterResolver,
                AfterEachCallback,
                AfterClassTemplateInvocationCallback {
    private record Lack(Verdict verdict, String reason) {}

    private final Desktop desktop;
    private final CompositorExtension<RealCompositor> compositor;
    private final Map<Method, Boolean> ran;

    CompositorRun(Desktop desktop, OnCompositors options, Map<Method, Boolean> ran) {
        this.desktop = desktop;
        this.ran = ran;
        compositor = CompositorExtension.of(() -> desktop.start(options.width(), options.height()));
    }

    @Override
    public String getDisplayName(int invocationIndex) {
        return desktop.toString();
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
        return List.of(this);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (context.getTestMethod().isEmpty() || UnstableOnly.excludes(context)) {
            return ConditionEvaluationResult.enabled(null);
        }
        Method test = context.getRequiredTestMethod();
        List<Needs> needs = Stream.of(context.getTestClass(), context.getTestMethod())
                .flatMap(element -> AnnotationSupport.findAnnotation(element, Needs.class).stream())
                .toList();
        Optional<Lack> lack = NotOnRelease.reason(context, desktop)
                .map(reason -> new Lack(Verdict.NOT_SHOWN, reason))
                .or(() -> needs.stream().flatMap(this::lacks).findFirst());
        // A newer compositor may have dropped a protocol whose tests still run on Debian 12.
        boolean dueHere = !Unpacked.isUnstable() || needs.stream().anyMatch(Needs::unstable);
        ran.merge(test, lack.isEmpty() || !dueHere, Boolean::logicalOr);
        lack.ifPresent(it -> FeatureRecorder.record(context, desktop.release(), it.verdict(), it.reason()));
        return lack.map(it -> ConditionEvaluationResult.disabled(desktop + ": " + it.reason()))
                .orElse(ConditionEvaluationResult.enabled(null));
    }

    private Stream<Lack> lacks(Needs needs) {
        return Stream.concat(
                Arrays.stream(needs.value())
                        .filter(global -> !isOffered(global))
                        .map(global ->
                                new Lack(Verdict.NOT_OFFERED, "it does not offer " + global.replace(":", " version "))),
                Arrays.stream(needs.abilities())
                        .filter(ability -> !compositor.get().can(ability))
                        .map(ability -> new Lack(Verdict.NOT_SHOWN, ability.lack())));
    }

    private boolean isOffered(String global) {
        String[] parts = global.split(":", -1);
        // A misspelt name would be offered nowhere.
        String name = Catalog.bundled().get(parts[0]).name();
        return compositor.get().offers(name, parts.length > 1 ? Integer.parseInt(parts[1]) : 1);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == RealCompositor.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return compositor.get();
    }

    /** A failed test may have left the compositor dead, or in the middle of a grab, so the next gets a new one. */
    @Override
    public void afterEach(ExtensionContext context) {
        RealCompositor running = compositor.running();
        if (running != null
                && running.isAlive()
                && context.getExecutionException().isEmpty()) {
            running.reset();
        } else {
            compositor.afterEach(context);
        }
    }

    @Override
    public void afterClassTemplateInvocation(ExtensionContext context) {
        compositor.stop();
    }
}

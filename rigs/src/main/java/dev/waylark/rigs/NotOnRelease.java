package dev.waylark.rigs;

import dev.waylark.testing.internal.real.Desktop;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Carries out {@link NotOn} for a test that starts its own compositor. On Debian 12 such a test always runs. */
final class NotOnRelease implements ExecutionCondition {
    static Optional<String> reason(ExtensionContext test, Desktop desktop) {
        return Stream.of(test.getRequiredTestMethod(), test.getRequiredTestClass())
                .flatMap(element -> AnnotationSupport.findRepeatableAnnotations(element, NotOn.class).stream())
                .filter(not -> Arrays.stream(not.value())
                        .anyMatch(name -> name.equals(desktop.toString()) || name.equals(desktop.release())))
                .map(NotOn::because)
                .findFirst();
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (Unpacked.isUnstable()
                && context.getTestMethod().isPresent()
                && !AnnotationSupport.isAnnotated(context.getTestClass(), OnCompositors.class)) {
            for (Desktop desktop : Desktop.values()) {
                Optional<String> reason = reason(context, desktop);
                if (reason.isPresent()) {
                    FeatureRecorder.record(context, desktop.release(), Result.Verdict.NOT_SHOWN, reason.get());
                    return ConditionEvaluationResult.disabled(desktop + ": " + reason.get());
                }
            }
        }
        return ConditionEvaluationResult.enabled(null);
    }
}

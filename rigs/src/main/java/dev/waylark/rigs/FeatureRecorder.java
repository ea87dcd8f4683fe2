package dev.waylark.rigs;

import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;
import org.junit.platform.commons.support.AnnotationSupport;

/** Records the result of each test that has a {@link Feature}. Tests run one at a time. */
final class FeatureRecorder implements BeforeEachCallback, TestWatcher {
    @Override
    public void beforeEach(ExtensionContext context) {
        Census.begin();
    }

    @Override
    public void testSuccessful(ExtensionContext context) {
        recordForEach(context, Result.Verdict.PASSED);
    }

    @Override
    public void testFailed(ExtensionContext context, Throwable cause) {
        recordForEach(context, Result.Verdict.FAILED);
    }

    private static void recordForEach(ExtensionContext context, Result.Verdict verdict) {
        if (Result.isWanted()) {
            Census.met().forEach(desktop -> record(context, desktop.release(), verdict, ""));
            if (Census.met().isEmpty()) {
                record(context, Result.SCRIPTED, verdict, "");
            }
        }
    }

    static void record(ExtensionContext context, String compositor, Result.Verdict verdict, String reason) {
        Class<?> type = context.getRequiredTestClass();
        String test =
                type.getSimpleName() + "." + context.getRequiredTestMethod().getName();
        AnnotationSupport.findAnnotation(context.getTestMethod(), Feature.class)
                .or(() -> AnnotationSupport.findAnnotation(type, Feature.class, context.getEnclosingTestClasses()))
                .ifPresent(feature -> new Result(feature.value(), compositor, verdict, test, reason).append());
    }
}

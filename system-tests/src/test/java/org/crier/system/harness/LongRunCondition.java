package org.crier.system.harness;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Decides whether a {@link LongRun} runs, and remembers those that it left out. */
public final class LongRunCondition implements ExecutionCondition {
    private static final Set<String> LEFT_OUT = new ConcurrentSkipListSet<>();

    public static List<String> leftOut() {
        return List.copyOf(LEFT_OUT);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        Optional<LongRun> run = context.getElement().map(element -> element.getAnnotation(LongRun.class));
        if (run.isEmpty() || TestRun.isCi() || !TestRun.isWholeSuite()) {
            return ConditionEvaluationResult.enabled("It is wanted");
        }
        LEFT_OUT.add(context.getRequiredTestClass().getSimpleName() + ": "
                + run.get().value());
        return ConditionEvaluationResult.disabled("It runs only with CI=true");
    }
}

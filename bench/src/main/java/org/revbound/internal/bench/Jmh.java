package org.revbound.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link ThroughputBenchmark}, one fork for each measurement, and keeps JMH's own results. */
final class Jmh {
    private final boolean quick;
    private final List<RunResult> results = new ArrayList<>();

    Jmh(boolean quick) {
        this.quick = quick;
    }

    Measurement measure(Contender contender, Workload workload, int m, List<String> jvmFlags) {
        TimeValue time = TimeValue.milliseconds(quick ? 120 : 250);
        int iterations = quick ? 2 : 5;
        try {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(ThroughputBenchmark.class.getName())
                            .param("contender", contender.name())
                            .param("workload", workload.name())
                            .param("m", Integer.toString(m))
                            .forks(1)
                            .jvmArgs(jvmFlags.toArray(String[]::new))
                            .warmupIterations(quick ? 3 : 4)
                            .warmupTime(time)
                            .measurementIterations(iterations)
                            .measurementTime(time)
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            results.add(result);
            double rate = score(result, "coordinates");
            return new Measurement(
                    contender,
                    workload,
                    m,
                    rate,
                    score(result, "gc.alloc.rate.norm")
                            * result.getPrimaryResult().getScore()
                            / (rate / m),
                    score(result, "setupSeconds") / iterations);
        } catch (RunnerException e) {
            throw new IllegalStateException(contender.label() + " failed on " + workload.label() + " at m = " + m, e);
        }
    }

    private static double score(RunResult result, String name) {
        return Objects.requireNonNull(result.getSecondaryResults().get(name), name)
                .getScore();
    }

    void writeJson(Path file) {
        ResultFormatFactory.getInstance(ResultFormatType.JSON, file.toString()).writeOut(results);
    }
}

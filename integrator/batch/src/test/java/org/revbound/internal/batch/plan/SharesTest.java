package org.revbound.internal.batch.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.revbound.Sampler;
import org.revbound.internal.estimate.Sampling;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integrand;

class SharesTest {
    @Property(tries = 100, seed = "9")
    void sharesCoverEveryPointOnceAtAboutEqualCost(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int shards, @ForAll boolean tolerance) {
        SplittableRandom random = new SplittableRandom(seed);
        List<PlannedIntegral> integrals = Stream.generate(() -> new PlannedIntegral(
                        "q",
                        1,
                        "",
                        null,
                        null,
                        null,
                        null,
                        Estimator.DIRECT,
                        1,
                        new Integrand.Cuts(random.nextDouble(1, 100), 64L << random.nextInt(4)),
                        null,
                        null,
                        null))
                .limit(random.nextInt(1, 6))
                .toList();
        List<Long> first =
                integrals.stream().map(_ -> 64L << random.nextInt(30)).toList();
        Plan plan = new Plan(
                "",
                null,
                shards,
                new Sampling(Sampler.SOBOL, 1, 3, 0.99),
                null,
                tolerance,
                integrals,
                List.of(first, first.stream().map(n -> n << random.nextInt(3)).toList()));
        double whole = IntStream.range(0, integrals.size())
                .mapToDouble(i ->
                        3.0 * (double) plan.points(i) * integrals.get(i).cuts().cost())
                .sum();
        Shares shares = new Shares(plan);
        List<Piece> all = new ArrayList<>();
        for (int shard = 0; shard < shards; shard++) {
            all.addAll(shares.of(shard));
            assertThat(shares.of(shard).stream()
                            .mapToDouble(piece -> (double) piece.points()
                                    * integrals.get(piece.integral()).cuts().cost())
                            .sum())
                    .isCloseTo(whole / shards, within(2 * 513 * 100.0));
        }
        long[][] reached = new long[integrals.size()][3];
        all.stream().sorted(Comparator.comparingLong(Piece::from)).forEach(piece -> {
            assertThat(piece.from()).isEqualTo(reached[piece.integral()][piece.replicate()]);
            assertThat(piece.to() % integrals.get(piece.integral()).cuts().grain() == 0
                            || Long.bitCount(piece.to()) == 1)
                    .isTrue();
            reached[piece.integral()][piece.replicate()] = piece.to();
        });
        IntStream.range(0, integrals.size()).forEach(i -> assertThat(reached[i]).containsOnly(plan.points(i)));
    }
}

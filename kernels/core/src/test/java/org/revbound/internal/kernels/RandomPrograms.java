package org.revbound.internal.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** Makes random programs over all the operations, with shared terms, for any kind of goods. */
public final class RandomPrograms {
    private final SplittableRandom random;
    private final int goods;
    private final PerGood<Law> laws;
    private final Term value;
    private final List<Term> made = new ArrayList<>();

    private RandomPrograms(long seed) {
        this.random = new SplittableRandom(seed);
        this.goods = pick(List.of(1, 2, 3, 9, 20, 300));
        List<Law> kinds = pick(List.of(
                List.<Law>of(new UniformLaw(0, 1)),
                List.<Law>of(new UniformLaw(0, 2), new UniformLaw(0.5, 1)),
                List.<Law>of(new ExponentialLaw(2)),
                List.<Law>of(new ExponentialLaw(1), new ExponentialLaw(3)),
                List.<Law>of(new TestLaws.Steps(2), new TestLaws.Steps(4)),
                ProgramCases.CONTINUOUS,
                ProgramCases.MIXED));
        this.laws = PerGood.of(IntStream.range(0, goods)
                .mapToObj(j -> kinds.get(j % kinds.size()))
                .toList());
        this.value = Term.value(laws);
    }

    public static Program of(long seed) {
        RandomPrograms programs = new RandomPrograms(seed);
        List<Term> outputs = IntStream.range(0, 1 + programs.random.nextInt(2))
                .mapToObj(_ -> programs.term(2 + programs.random.nextInt(3)))
                .map(term -> term.scope().perGood() ? term.sum() : term)
                .toList();
        return new Program(programs.goods, 0, outputs);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Term term(int depth) {
        if (!made.isEmpty() && random.nextInt(8) == 0) {
            return pick(made);
        }
        made.add(depth == 0 ? leaf() : operation(() -> term(random.nextInt(3) == 0 ? 0 : depth - 1)));
        return made.getLast();
    }

    private Term leaf() {
        int good = random.nextInt(goods);
        return switch (random.nextInt(10)) {
            case 0 -> Term.number(pick(List.of(0.0, 1.0, -1.0)));
            case 1, 2 -> constant();
            case 3 -> Term.column(random.doubles(goods, -0.5, 2).toArray());
            case 4 -> Term.RANK;
            case 5 -> Term.valueOf(good, laws.get(good));
            default -> value;
        };
    }

    private Term constant() {
        return Term.number(random.nextDouble(-0.5, 2));
    }

    /** A comparison has a random constant added to one side, so that it is never a tie that rounding decides. */
    private Term operation(Supplier<Term> next) {
        return switch (random.nextInt(12)) {
            case 0, 1, 2, 3 ->
                Term.of(pick(List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.MAX, Op.MIN)), next.get(), next.get());
            case 4 -> next.get().over(next.get().apply(Op.ABS).plus(0.125));
            case 5 ->
                Term.of(
                        pick(List.of(Op.IF_LESS, Op.IF_AT_MOST)),
                        next.get().plus(constant()),
                        next.get(),
                        next.get(),
                        next.get());
            case 6 ->
                Term.ifLess(constant(), pick(List.of(value, Term.RANK)), Term.ONE, Term.ZERO)
                        .times(next.get());
            case 7 -> next.get().clamped(-20, 20).apply(pick(List.of(Op.EXP, Op.SIN, Op.COS, Op.PHI)));
            case 8 -> partial(next.get().plus(constant()));
            case 9 -> next.get().apply(pick(List.of(Op.LARGEST, Op.SMALLEST)));
            case 10 ->
                random.nextBoolean()
                        ? next.get().sum()
                        : next.get().clamped(-3, 3).times(0.01).plus(1).apply(Op.PRODUCT);
            default -> next.get().sum().over(Term.number(goods));
        };
    }

    /** These are NaN for some arguments. */
    private Term partial(Term argument) {
        return switch (random.nextInt(5)) {
            case 0 -> argument.apply(pick(List.of(Op.SQRT, Op.LOG)));
            case 1 -> Term.of(Op.POWER, argument, Term.number(pick(List.of(2.0, 3.0, 1.5, 0.7))));
            case 2 -> argument.apply(Op.CDF, laws);
            case 3 -> argument.clamped(0.01, 0.99).apply(Op.PHI_INVERSE);
            default -> argument.apply(Op.ABS).plus(2).apply(Op.TAIL_RATIO, new Gamma(3));
        };
    }
}

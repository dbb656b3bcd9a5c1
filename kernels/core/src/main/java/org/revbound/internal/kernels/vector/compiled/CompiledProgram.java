package org.revbound.internal.kernels.vector.compiled;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.revbound.internal.kernels.compiler.Lowering;
import org.revbound.internal.kernels.compiler.Schedule;
import org.revbound.internal.kernels.compiler.Target;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** A program cut into steps for the vector back end: generated {@link Stage}s, and look-ups between them. Threads share it. */
public final class CompiledProgram implements Supplier<Machine> {
    /** A look-up that several passes need is kept between them for up to so many goods, in 512 KB. */
    private static final int KEPT_GOODS = 1024;

    private final Schedule schedule;
    private final boolean digitsInRows;
    private final Layout layout;
    private final List<Machine.Step> steps = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();
    private final Set<Term> lookedUp = new HashSet<>();
    private final double[] units;
    private final OptionalInt input;

    /** See {@link Programs}. */
    CompiledProgram(Program program, boolean shuffled, boolean rowForEachGood) {
        this.schedule = Lowering.compile(program, Target.CPU);
        this.digitsInRows = shuffled
                || schedule.rounds().stream()
                        .flatMap(round -> round.eachGood().stream())
                        .anyMatch(term ->
                                term.op() == Op.LOOK_UP && term.operand(0).op() == Op.DIGITS);
        this.layout = new Layout(program.goods(), program.firstRank());
        this.units =
                schedule.outputs().stream().mapToDouble(Schedule.Output::unit).toArray();
        // A total takes in each block's outputs as a sum takes in each good's term.
        List<Term> results = schedule.outputs().stream()
                .map(output -> rowForEachGood
                        ? output.term().times(Term.number(output.unit()))
                        : output.term().sum())
                .toList();
        results.forEach(rowForEachGood ? layout::keep : layout::add);
        List<List<List<Term>>> parts = new ArrayList<>();
        for (Schedule.Round round : schedule.rounds()) {
            boolean last = parts.size() == 3 * (schedule.rounds().size() - 1);
            parts.add(cut(round.steps(), last && !rowForEachGood ? results : List.of()));
            parts.add(cut(needed(round.eachGood()), last && rowForEachGood ? results : List.of()));
            parts.add(cut(round.eachRun(), List.of()));
        }
        parts.forEach(group -> crossing(group).forEach(layout::add));
        for (int round = 0; round < parts.size(); round += 3) {
            parts.get(round).forEach(part -> steps.add(step(part, Stage.Span.BUYER, Set.of())));
            addPass(parts.get(round + 1), parts.get(round + 2));
        }
        this.input = Term.inOrder(results).stream()
                .filter(term -> term.op() == Op.INPUT)
                .mapToInt(layout::start)
                .findFirst();
    }

    /**
     * A pass's terms with its look-ups first, so that they break up the rest as little as they can. It leaves out what a {@link Fusion} covers, and
     * the look-ups that an earlier pass has kept.
     */
    private List<Term> needed(List<Term> pass) {
        Set<Term> all = new HashSet<>(pass);
        Set<Term> operands =
                pass.stream().flatMap(term -> term.operands().stream()).collect(Collectors.toSet());
        Set<Term> wanted = new HashSet<>();
        for (Term term : pass.reversed()) {
            if (term.op().reduces() || !operands.contains(term) || wanted.contains(term)) {
                wanted.add(term);
                wanted.addAll(Fusion.needs(term));
            }
        }
        List<Term> lookUpsFirst = Stream.concat(
                        pass.stream().filter(term -> term.op().looksUp()), pass.stream())
                .toList();
        List<Term> needed = new ArrayList<>();
        for (Term term : Term.inOrder(lookUpsFirst, term -> !all.contains(term))) {
            if (term.op() == Op.AT_RANK && schedule.goods() <= KEPT_GOODS && !lookedUp.add(term)) {
                layout.keep(term);
            } else if (wanted.contains(term)) {
                needed.add(term);
            }
        }
        return needed;
    }

    /** Cuts terms into parts, each a step of {@link RowSteps} or short enough for a stage. */
    private List<List<Term>> cut(List<Term> terms, List<Term> results) {
        List<List<Term>> parts = new ArrayList<>();
        List<Term> stretch = new ArrayList<>();
        for (Term term : Stream.concat(terms.stream(), results.stream()).toList()) {
            if (byRowStep(term)) {
                addStages(stretch, parts);
                parts.add(List.of(term));
            } else if (term.op() != Op.DIGITS && term.op() != Op.INPUT) {
                stretch.add(term);
            }
        }
        addStages(stretch, parts);
        return parts;
    }

    private static void addStages(List<Term> stretch, List<List<Term>> parts) {
        int count = Math.ceilDiv(stretch.size(), Stage.MOST_TERMS);
        for (int i = 0; i < count; i++) {
            parts.add(List.copyOf(stretch.subList(i * stretch.size() / count, (i + 1) * stretch.size() / count)));
        }
        stretch.clear();
    }

    /** Generated loops make the digits themselves, unless they must be shuffled or a table is to read them. */
    private boolean byRowStep(Term term) {
        return term.op().looksUp() || term.op() == Op.COORDINATE || (term.op() == Op.DIGITS && digitsInRows);
    }

    /** What passes from one part to another, and so needs rows. */
    private Set<Term> crossing(List<List<Term>> parts) {
        Set<Term> crossing = new LinkedHashSet<>();
        for (List<Term> part : parts) {
            for (Term term : part) {
                if (term.op().reduces() || byRowStep(term) || layout.isKept(term)) {
                    crossing.add(term);
                }
                Fusion.needs(term).stream()
                        .filter(needed -> !needed.isConstant() && needed.op() != Op.DIGITS && !part.contains(needed))
                        .forEach(crossing::add);
            }
        }
        return crossing;
    }

    private Machine.Step step(List<Term> part, Stage.Span span, Set<Term> crossing) {
        if (byRowStep(part.getFirst())) {
            return RowSteps.of(part.getFirst(), layout);
        }
        stages.add(new Stage(
                part, span, layout, term -> term.scope().perGood() ? crossing.contains(term) : layout.has(term)));
        return stages.getLast();
    }

    private void addPass(List<List<Term>> eachGood, List<List<Term>> eachRun) {
        if (eachGood.isEmpty()) {
            return;
        }
        Set<Term> crossing = crossing(eachGood);
        boolean oneStage = eachGood.size() == 1;
        boolean whole = oneStage && eachRun.isEmpty();
        List<Machine.Step> goods = eachGood.stream()
                .map(part -> step(part, whole ? Stage.Span.ALL_GOODS : Stage.Span.SOME_GOODS, crossing))
                .toList();
        Machine.Step pass = oneStage ? goods.getFirst() : RowSteps.inGroups(Layout.TILE, goods);
        List<Machine.Step> run = new ArrayList<>();
        for (Term term : Stream.concat(eachGood.stream(), eachRun.stream())
                .flatMap(List::stream)
                .toList()) {
            if (term.op().reduces() && !whole) {
                double start = Stage.start(term).map(given -> given.constant(0)).orElseGet(term.op()::identity);
                (term.op() == Op.RUN_PRODUCT ? run : steps).add(RowSteps.fill(layout.start(term), start));
            }
        }
        run.add(pass);
        eachRun.forEach(part -> run.add(step(part, Stage.Span.BUYER, Set.of())));
        steps.add(RowSteps.on(
                0, schedule.goods(), eachRun.isEmpty() ? pass : RowSteps.inGroups(Digits.SAFE_FACTORS, run)));
    }

    @Override
    public Machine get() {
        return new Machine(this);
    }

    /** The same for all programs that run the same generated code. */
    List<Object> shape() {
        return stages.stream().map(Stage::shape).toList();
    }

    /** See {@link Schedule#coordinatesRead}. */
    public int coordinatesRead() {
        return schedule.coordinatesRead();
    }

    Layout layout() {
        return layout;
    }

    List<Machine.Step> steps() {
        return steps;
    }

    double[] units() {
        return units;
    }

    OptionalInt input() {
        return input;
    }
}

package org.revbound.internal.kernels.device.generated;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.compiler.Bytecode;
import org.revbound.internal.kernels.compiler.Bytecode.Local;
import org.revbound.internal.kernels.compiler.Schedule;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.device.body.Mode;
import org.revbound.internal.kernels.device.body.PointTable;
import org.revbound.internal.kernels.device.body.Sets;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;

/**
 * Writes the task of a program. A work group takes its part of the points a tile at a time. A work item has a set of consecutive points and a
 * slice of the goods, and the slices' reductions are joined after each pass. The constants are data, so one task serves many problems.
 */
public final class TaskWriter {
    /** The most work items in a group. */
    public static final int LARGEST_GROUP = 256;

    /** Past this, a method may not fit the class file's 64 KB. */
    private static final int MOST_TERMS = 1500;

    /** Each join takes 2 KB of a group's 32 KB of local memory. */
    private static final int MOST_JOINS = 14;

    /** From so many goods on there are few points, so a work item takes fewer of them. */
    private static final int MANY_GOODS = 1 << 16;

    private final Schedule schedule;
    private final Constants constants;
    private final Dialect dialect;
    private final boolean shuffled;
    private final int pointBits;
    private final Map<Term, Variables> variables = new HashMap<>();
    private @Nullable CodeBuilder builder;

    public TaskWriter(Schedule schedule, Constants constants, Dialect dialect, boolean shuffled) {
        this.schedule = schedule;
        this.constants = constants;
        this.dialect = dialect;
        this.shuffled = shuffled;
        this.pointBits = pointBits(schedule, shuffled);
    }

    /** Why the program is too large for a task, if it is. */
    public static Optional<String> refusal(Schedule schedule) {
        int terms = schedule.rounds().stream()
                .mapToInt(round -> round.steps().size()
                        + round.eachGood().size()
                        + round.eachRun().size())
                .sum();
        if (terms > MOST_TERMS) {
            return Optional.of(
                    "a device runs formulas of up to " + MOST_TERMS + " machine operations, and this one has " + terms);
        }
        return schedule.rounds().stream().mapToInt(round -> joins(round).size()).sum() > MOST_JOINS
                ? Optional.of("a device runs formulas whose reductions nest up to " + MOST_JOINS
                        + " deep, counting each kind of reduction apart")
                : Optional.empty();
    }

    /** More points share the look-up of the digits, but each holds its own registers: 16 for the cheapest passes, and 1 for long ones. */
    private static int pointBits(Schedule schedule, boolean shuffled) {
        List<List<Term>> passes =
                schedule.rounds().stream().map(Schedule.Round::eachGood).toList();
        int longest = passes.stream().mapToInt(List::size).max().orElse(0);
        int terms = passes.stream().mapToInt(List::size).sum();
        long reductions = passes.stream()
                .flatMap(List::stream)
                .filter(term -> term.op().reduces())
                .count();
        boolean calls = passes.stream()
                .flatMap(List::stream)
                .anyMatch(term -> term.op().looksUp() || term.op() == Op.STANDARD_EXPONENTIAL);
        if (longest <= 6 && reductions <= 2 && !calls && !shuffled && schedule.goods() < MANY_GOODS) {
            return 4;
        }
        return terms <= 48 && reductions <= 4 ? 2 : 0;
    }

    /** A work item has two to this power of points. */
    public int pointBits() {
        return pointBits;
    }

    /** The work items in a group. */
    public int group() {
        return pointBits == 4 ? 64 : pointBits == 2 ? LARGEST_GROUP : 128;
    }

    int points() {
        return 1 << pointBits;
    }

    int firstRank() {
        return schedule.firstRank();
    }

    boolean shuffled() {
        return shuffled;
    }

    /** The class file, for {@link GeneratedTask}. */
    public byte[] write() {
        MethodTypeDesc report = Bytecode.signature(dialect.groups(), "report");
        MethodTypeDesc sum = MethodTypeDesc.of(
                CD_void,
                report.parameterType(0),
                report.parameterType(1),
                CD_int.arrayType(),
                CD_long.arrayType(),
                CD_double.arrayType(),
                report.parameterType(2));
        ClassDesc self = ClassDesc.of(GeneratedTask.NAME);
        return Bytecode.classFile(
                self,
                ClassDesc.of(dialect.task().getName()),
                type -> type.withMethodBody(
                                "apply",
                                MethodTypeDesc.of(CD_void, Collections.nCopies(sum.parameterCount(), CD_Object)),
                                ClassFile.ACC_PUBLIC,
                                code -> {
                                    IntStream.range(0, sum.parameterCount())
                                            .forEach(i -> code.aload(i + 1).checkcast(sum.parameterType(i)));
                                    code.invokestatic(self, "program", sum).return_();
                                })
                        .withMethodBody(
                                "program",
                                sum,
                                ClassFile.ACC_PUBLIC | ClassFile.ACC_STATIC,
                                code -> method(code, sum)));
    }

    private void method(CodeBuilder code, MethodTypeDesc signature) {
        builder = code;
        // TornadoVM names a kernel's parameters after the method's.
        for (int slot = 0; slot < signature.parameterCount(); slot++) {
            code.localVariable(
                    slot,
                    Frame.PARAMETERS.get(slot),
                    signature.parameterType(slot),
                    code.startLabel(),
                    code.endLabel());
        }
        Local context = Frame.parameter(code, Frame.CONTEXT);
        Local launch = Frame.parameter(code, Frame.LAUNCH);
        Local sizes = Frame.parameter(code, Frame.SIZES);
        Local item = result(TypeKind.INT, dialect.groups(), "item", context);
        Local replicate = result(TypeKind.INT, dialect.groups(), "replicate", context, launch);
        Local from = result(TypeKind.LONG, dialect.groups(), "from", context, launch, sizes);
        Local to = result(TypeKind.LONG, dialect.groups(), "to", context, launch, sizes);
        Runnable bits = () -> code.loadConstant(pointBits);
        Local slices = result(TypeKind.INT, Sets.class, "slices", sizes);
        Local slice = result(TypeKind.INT, Sets.class, "slice", sizes, item);
        Local sets = result(TypeKind.INT, Sets.class, "set", sizes, code::iconst_0, () -> code.loadConstant(group()));
        Local firstTile = result(TypeKind.INT, Sets.class, "firstTile", from, bits, sets);
        Local endOfSets = result(TypeKind.INT, Sets.class, "end", to, bits);
        int outputs = schedule.outputs().size();
        Variables totals = Variables.of(code, outputs, TypeKind.DOUBLE, _ -> code.dconst_0());
        Bytecode.loop(code, firstTile, endOfSets, sets, tile -> {
            Local set = result(TypeKind.INT, Sets.class, "set", sizes, tile, item);
            Local first = result(TypeKind.INT, Sets.class, "before", from, set, bits);
            Local end = result(TypeKind.INT, Sets.class, "before", to, set, bits);
            Frame frame = new Frame(
                    code,
                    constants,
                    replicate,
                    set,
                    slice,
                    slices,
                    result(TypeKind.INT, Sets.class, "goods", sizes, first, end));
            for (Schedule.Round round :
                    schedule.rounds().subList(0, schedule.rounds().size() - 1)) {
                round(frame, item, round);
            }
            addOutputs(frame, first, result(TypeKind.INT, Sets.class, "ifFirstSlice", slice, end), totals);
        });
        Bytecode.loop(
                code,
                code::iconst_0,
                () -> code.loadConstant(outputs),
                code::iconst_1,
                output -> Frame.call(
                        code,
                        dialect.groups(),
                        "report",
                        context,
                        launch,
                        Frame.parameter(code, Frame.SUMS),
                        item,
                        () -> code.loadConstant(group()),
                        () -> code.loadConstant(outputs),
                        output,
                        totals.pick(output)));
        code.return_();
    }

    private Local result(TypeKind kind, Class<?> owner, String name, Runnable... arguments) {
        Frame.call(code(), owner, name, arguments);
        return Local.of(code(), kind);
    }

    private CodeBuilder code() {
        return Objects.requireNonNull(builder);
    }

    private void round(Frame frame, Local item, Schedule.Round round) {
        round.steps().stream().filter(term -> usedOutside(term, round.steps())).forEach(term -> declare(term, 0));
        forEachPoint(frame, round.steps(), frame.constant(0), frame.constant(points()), _ -> {});
        Map<Op, List<Term>> joins = joins(round);
        joins.forEach((op, reductions) -> reductions.forEach(reduction -> declare(reduction, op.identity())));
        new PassWriter(this, frame, round).write();
        joins.forEach((op, reductions) -> {
            Variables all = new Variables(
                    code(),
                    reductions.stream()
                            .flatMap(reduction -> variables(reduction).each().stream())
                            .toList());
            Local count = result(
                    TypeKind.INT,
                    Sets.class,
                    "ifSliced",
                    frame.sizes(),
                    frame.constant(all.each().size()));
            Bytecode.loop(
                    code(),
                    frame.constant(0),
                    count,
                    frame.constant(1),
                    index -> all.put(
                            index,
                            result(
                                    TypeKind.DOUBLE,
                                    dialect.groups(),
                                    "among",
                                    Frame.parameter(code(), Frame.CONTEXT),
                                    item,
                                    frame.slices(),
                                    frame.constant(Sets.joining(op)),
                                    all.pick(index))));
        });
    }

    /** The reductions that a pass ends with, by their kinds. */
    private static Map<Op, List<Term>> joins(Schedule.Round round) {
        return Stream.concat(round.eachGood().stream(), round.eachRun().stream())
                .filter(term -> term.op().reduces() && term.scope() == Scope.BUYER)
                .collect(Collectors.groupingBy(Term::op, TreeMap::new, Collectors.toList()));
    }

    private boolean usedOutside(Term term, List<Term> steps) {
        return schedule.outputs().stream().anyMatch(output -> output.term().equals(term))
                || schedule.rounds().stream()
                        .flatMap(round -> Stream.of(round.steps(), round.eachGood(), round.eachRun()))
                        .anyMatch(others -> !others.equals(steps)
                                && others.stream()
                                        .anyMatch(other -> other.operands().contains(term)));
    }

    /** Gives a term a variable for each point. A device's source code cannot write an infinity, so that comes from the data. */
    void declare(Term term, double value) {
        variables.put(term, Variables.of(code(), points(), TypeKind.DOUBLE, _ -> {
            if (Double.isFinite(value)) {
                code().loadConstant(value);
            } else {
                code().aload(Frame.DATA)
                        .loadConstant(value > 0 ? Layout.INFINITY : Layout.MINUS_INFINITY)
                        .daload();
            }
        }));
    }

    Variables variables(Term term) {
        return Objects.requireNonNull(variables.get(term));
    }

    /** Only the first slice adds its points, and only those that count. */
    private void addOutputs(Frame frame, Local first, Local end, Variables totals) {
        List<Term> steps = new ArrayList<>(schedule.rounds().getLast().steps());
        List<Term> outputs = schedule.outputs().stream()
                .map(output -> output.term().plus(Term.ZERO))
                .toList();
        steps.addAll(outputs);
        forEachPoint(
                frame,
                steps,
                first,
                end,
                writer -> IntStream.range(0, outputs.size()).forEach(output -> {
                    writer.real(outputs.get(output)).run();
                    totals.get(output).run();
                    code().dadd();
                    totals.get(output).set();
                }));
    }

    /** Computes terms of the buyer or of a run in a loop over the points, since a copy for each would spill registers. */
    void forEachPoint(Frame frame, List<Term> terms, Runnable from, Runnable to, Consumer<PointWriter> afterwards) {
        if (terms.isEmpty()) {
            return;
        }
        Bytecode.loop(code(), from, to, frame.constant(1), point -> {
            Map<Term, Local> known = frame.reals(terms, null);
            Stream.concat(
                            terms.stream()
                                    .flatMap(term -> term.operands().stream())
                                    .filter(operand -> !operand.isConstant() && !terms.contains(operand)),
                            terms.stream().filter(term -> term.op().reduces()))
                    .distinct()
                    .forEach(earlier -> known.put(earlier, variables(earlier).pick(point)));
            PointWriter writer = new PointWriter(frame, known, Map.of());
            terms.forEach(term -> step(frame, writer, term, point));
            afterwards.accept(writer);
        });
    }

    private void step(Frame frame, PointWriter writer, Term term, Local point) {
        if (term.op() == Op.COORDINATE) {
            frame.call(
                    PointTable.class,
                    "ofSet",
                    frame.table(),
                    frame.sizes(),
                    frame.constant(shuffled ? Mode.SHUFFLED : 0),
                    frame.replicate(),
                    frame.set(),
                    point,
                    frame.constant(term.index()));
            writer.digits(term);
        } else {
            writer.compute(term);
        }
        if (variables.containsKey(term)) {
            writer.real(term).run();
            variables(term).put(point, Local.of(code(), TypeKind.DOUBLE));
        }
    }
}

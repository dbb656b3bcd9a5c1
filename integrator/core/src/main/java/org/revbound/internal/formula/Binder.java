package org.revbound.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** Turns the parts of formulas into terms, for given goods and parameters. */
final class Binder {
    private static final double LEAST_SHAPE = 0.01;
    private static final double LARGEST_SHAPE = 1e7;

    /** What the values stand for. */
    enum Values {
        AS_THEY_ARE,
        /** Discrete values are raised by one part in 10^10. A buyer who is indifferent between two options then takes the dearer. */
        RAISED_PAST_TIES
    }

    private final List<Law> goods;
    private final PerGood<Law> laws;
    private final Map<String, Double> parameters;
    private final boolean raised;
    private final Ties ties;
    private final Term values;
    private final Map<Part, Term> terms = new HashMap<>();
    private final Map<Term, String> labels = new HashMap<>();

    Binder(List<Law> goods, Map<String, Double> parameters, Values reading) {
        this.goods = goods;
        this.laws = PerGood.of(goods);
        this.parameters = parameters;
        boolean discrete = laws.items().stream().anyMatch(Law::discrete);
        this.raised = discrete && reading == Values.RAISED_PAST_TIES;
        this.ties = new Ties(discrete && !raised);
        this.values = Term.value(laws);
    }

    /** Each good's value, as it is. */
    Term values() {
        return values;
    }

    /** What the user wrote for a term, for those that stand for a part of a formula. */
    Map<Term, String> labels() {
        return labels;
    }

    /** Gives a part a fixed value, in place of its own. */
    Binder holding(Part part, double value) {
        terms.put(part, Term.number(value));
        return this;
    }

    /** For a part that has been bound. */
    Term termOf(Part part) {
        return Objects.requireNonNull(terms.get(part));
    }

    Term bind(Syntax formula) {
        for (Part part : formula.parts()) {
            Term term = terms.containsKey(part) ? termOf(part) : term(formula.source(), part);
            terms.put(part, term);
            labels.putIfAbsent(term, part.text(formula.source()));
        }
        return known(formula.source(), formula.result());
    }

    private Term known(Source source, Part part) {
        if (part.operation != Operation.NUMBER) {
            return termOf(part);
        }
        Term number = Term.number(part.number);
        if (!Double.isFinite(part.number)) {
            labels.put(number, part.text(source));
        }
        return number;
    }

    private Term term(Source source, Part part) {
        if (part.operation == Operation.LIST) {
            return list(source, part);
        }
        List<Term> operands =
                part.operands.stream().map(operand -> known(source, operand)).toList();
        Term a = operands.isEmpty() ? Term.ZERO : operands.getFirst();
        Term b = operands.size() < 2 ? a : operands.get(1);
        return switch (part.operation) {
            case NUMBER, LIST -> throw new IllegalArgumentException("bound already: " + part.operation);
            case PARAMETER -> Term.number(Objects.requireNonNull(parameters.get(part.text(source))));
            case VALUE -> raised ? values.times(laws.column(Binder::raise)) : values;
            case RANK -> Term.RANK;
            case GOOD -> numbering();
            case MEAN -> laws.column(Law::mean);
            case GOODS -> Term.number(goods.size());
            case PI -> Term.number(Math.PI);
            case ENTRY -> entry(source, part, a);
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POWER -> Term.of(Op.POWER, a, b);
            case NEGATE -> a.negated();
            case LESS -> ties.compare(Op.IF_LESS, a, b);
            case AT_MOST -> ties.compare(Op.IF_AT_MOST, a, b);
            case EQUAL -> ties.compare(Op.IF_EQUAL, a, b);
            case AND -> choose(a, choose(b, Term.ONE, Term.ZERO), Term.ZERO);
            case OR -> choose(a, Term.ONE, choose(b, Term.ONE, Term.ZERO));
            case NOT -> choose(a, Term.ZERO, Term.ONE);
            case IF -> choose(a, b, operands.get(2));
            case SUM -> a.sum();
            case PRODUCT -> a.apply(Op.PRODUCT);
            case MAX ->
                operands.size() == 1
                        ? a.apply(Op.LARGEST)
                        : operands.stream().reduce(Term::max).orElseThrow();
            case MIN ->
                operands.size() == 1
                        ? a.apply(Op.SMALLEST)
                        : operands.stream().reduce(Term::min).orElseThrow();
            case ABS, SQRT, EXP, LOG, SIN, COS, PHI, PHI_INVERSE -> a.apply(Op.valueOf(part.operation.name()));
            case TAIL_RATIO -> b.apply(Op.TAIL_RATIO, new Gamma(shape(source, part.operands.getFirst())));
            case PDF -> density(source, part, a);
            case CDF -> a.apply(Op.CDF, laws);
            case QUANTILE -> a.apply(Op.QUANTILE, laws);
        };
    }

    private static double raise(Law law) {
        return law.discrete() ? 1 / Goods.TIE_DISCOUNT : 1;
    }

    private Term numbering() {
        return Term.column(
                IntStream.rangeClosed(1, goods.size()).asDoubleStream().toArray());
    }

    /** Only the branch that is taken need have a value. */
    private static Term choose(Term test, Term whenTrue, Term whenFalse) {
        return test.unlessNaN(Term.ifEqual(test, Term.ZERO, whenFalse, whenTrue));
    }

    private Term list(Source source, Part list) {
        if (list.operands.size() != goods.size()) {
            throw source.error(
                    list.start,
                    "this list has " + Words.count(list.operands.size(), "number")
                            + ", but it needs one for each good, and m is " + goods.size());
        }
        return Term.column(list.operands.stream()
                .mapToDouble(item -> constant(source, item, "an item of a list"))
                .toArray());
    }

    private double constant(Source source, Part part, String role) {
        if (part.operation == Operation.NUMBER) {
            return part.number;
        }
        Term term = known(source, part);
        if (part.perGood() || !term.scope().fixed()) {
            throw source.error(
                    part.start, role + " must be one constant, which depends on neither the good nor the values");
        }
        return new Interpreter(new Program(goods.size(), term)).output(0);
    }

    private double shape(Source source, Part part) {
        double k = constant(source, part, "the k of T(k, w)");
        if (!(k >= LEAST_SHAPE && k <= LARGEST_SHAPE)) {
            throw source.error(
                    part.start,
                    "the k of T(k, w) must be from " + Numbers.format(LEAST_SHAPE) + " to "
                            + Numbers.format(LARGEST_SHAPE) + ", not " + Numbers.format(k));
        }
        return k;
    }

    private Term entry(Source source, Part entry, Term whole) {
        Part index = entry.operands.get(1);
        double number = constant(source, index, "the number of a good");
        if (!(number >= 1 && number <= goods.size()) || number != Math.rint(number)) {
            throw source.error(
                    index.start,
                    "there is no good " + Numbers.format(number) + "; the goods are numbered from 1 to "
                            + goods.size());
        }
        int good = (int) number - 1;
        Term value = Term.valueOf(good, goods.get(good));
        return switch (entry.operands.getFirst().operation) {
            case VALUE -> raised ? value.times(Term.number(raise(goods.get(good)))) : value;
            case RANK -> Term.coordinate(good);
            default ->
                Term.ifEqual(numbering(), Term.number(number), whole, Term.ZERO).sum();
        };
    }

    private Term density(Source source, Part part, Term argument) {
        if (laws.items().stream().anyMatch(Law::discrete)) {
            throw source.error(part.start, "pdf needs a density, which discrete values lack");
        }
        return argument.apply(Op.PDF, laws);
    }
}

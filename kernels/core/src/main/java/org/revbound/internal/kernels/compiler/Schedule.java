package org.revbound.internal.kernels.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;

/**
 * A lowered program in the order of its work: steps for the buyer, a pass over the goods, more steps, and so on. Each reduction is in the
 * first pass that can have it. Constants are in no list.
 *
 * @param rounds each has its pass after its steps; the last one's pass serves only outputs for each good
 */
public record Schedule(int goods, int firstRank, List<Output> outputs, List<Round> rounds) {
    /** The output is the term times the unit. */
    public record Output(Term term, double unit) {}

    /**
     * Each list is in an order in which it can be computed.
     *
     * @param steps terms of the buyer that can be computed before this pass
     * @param eachGood what the pass computes for each good: its reductions, and all that they need. It may repeat an earlier pass's terms
     * @param eachRun the same for the end of each run of goods
     */
    public record Round(List<Term> steps, List<Term> eachGood, List<Term> eachRun) {}

    static Schedule of(Program program, List<Output> outputs) {
        List<Term> terms = Term.inOrder(outputs.stream().map(Output::term).toList(), Term::isConstant);
        Map<Term, Integer> passesBefore = new HashMap<>();
        for (Term term : terms) {
            int before = term.operands().stream()
                    .mapToInt(operand -> passesBefore.getOrDefault(operand, 0))
                    .max()
                    .orElse(0);
            passesBefore.put(term, before + (endsPass(term) ? 1 : 0));
        }
        int passes =
                passesBefore.values().stream().mapToInt(count -> count).max().orElse(0);
        List<Round> rounds = new ArrayList<>();
        for (int pass = 0; pass <= passes; pass++) {
            Integer done = pass;
            Integer next = pass + 1;
            List<Term> results = pass < passes
                    ? terms.stream()
                            .filter(term -> endsPass(term) && next.equals(passesBefore.get(term)))
                            .toList()
                    : outputs.stream()
                            .map(Output::term)
                            .filter(term -> term.scope() == Scope.GOOD)
                            .toList();
            List<Term> inPass = Term.inOrder(
                    results, term -> term.isConstant() || (term.scope() == Scope.BUYER && !results.contains(term)));
            rounds.add(new Round(
                    terms.stream()
                            .filter(term -> term.scope() == Scope.BUYER
                                    && !endsPass(term)
                                    && done.equals(passesBefore.get(term)))
                            .toList(),
                    inPass.stream().filter(term -> !atEndOfRun(term)).toList(),
                    inPass.stream().filter(Schedule::atEndOfRun).toList()));
        }
        return new Schedule(program.goods(), program.firstRank(), outputs, rounds);
    }

    private static boolean endsPass(Term term) {
        return term.op().reduces() && term.op() != Op.RUN_PRODUCT;
    }

    private static boolean atEndOfRun(Term term) {
        return (term.op().reduces() ? term.operand(0) : term).scope() == Scope.RUN;
    }

    /** How many of a point's first coordinates the program reads. */
    public int coordinatesRead() {
        return Term.inOrder(outputs.stream().map(Output::term).toList()).stream()
                .mapToInt(term ->
                        term.op() == Op.DIGITS ? firstRank + goods : term.op() == Op.COORDINATE ? term.index() + 1 : 1)
                .max()
                .orElse(1);
    }
}

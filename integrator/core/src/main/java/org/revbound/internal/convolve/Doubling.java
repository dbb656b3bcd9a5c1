package org.revbound.internal.convolve;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.law.Term;

/** Adds up many copies of one law in about twice the logarithm of their number of convolutions. */
final class Doubling {
    /** Adds two laws. Its result, and so its error, is used {@code copies} times in the whole sum. */
    interface Addition<T> {
        T add(T a, T b, int copies);
    }

    private Doubling() {}

    /** Adds up all the goods of some terms, in a balanced tree. {@code one} makes the law of a term's good when it is needed. */
    static <T> T sum(List<Term> terms, Function<Term, T> one, BinaryOperator<T> addition) {
        Cancellation.check();
        if (terms.size() == 1) {
            return sum(one.apply(terms.getFirst()), terms.getFirst().count(), (a, b, _) -> addition.apply(a, b));
        }
        int half = terms.size() / 2;
        return addition.apply(
                sum(terms.subList(0, half), one, addition), sum(terms.subList(half, terms.size()), one, addition));
    }

    static <T> T sum(T one, int count, Addition<T> addition) {
        T sum = one;
        for (int bit = Integer.highestOneBit(count) / 2; bit > 0; bit /= 2) {
            sum = addition.add(sum, sum, bit);
            if ((count & bit) != 0) {
                sum = addition.add(sum, one, bit);
            }
        }
        return sum;
    }
}

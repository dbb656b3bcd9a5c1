package org.revbound.internal.kernels.vector.compiled;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.revbound.internal.kernels.program.Term;

/** Where terms lie among a machine's rows. A row has a number for each point of a block. */
final class Layout {
    /** A pass of several steps takes so many goods at a time, whose rows stay in the L1 cache. */
    static final int TILE = 8;

    private final int goods;
    private final int firstRank;
    private final Map<Term, Integer> starts = new HashMap<>();
    private final Set<Term> kept = new HashSet<>();
    private int length;

    Layout(int goods, int firstRank) {
        this.goods = goods;
        this.firstRank = firstRank;
    }

    int firstRank() {
        return firstRank;
    }

    /** Gives a term a row or, if it is one for each good, a row for each good of a tile. */
    void add(Term term) {
        if (starts.putIfAbsent(term, length) == null) {
            length = Math.addExact(
                    length, BLOCK * (isKept(term) ? goods : term.scope().perGood() ? TILE : 1));
        }
    }

    /** Gives a term a row for every good. */
    void keep(Term term) {
        kept.add(term);
        add(term);
    }

    boolean has(Term term) {
        return starts.containsKey(term);
    }

    boolean isKept(Term term) {
        return kept.contains(term);
    }

    int start(Term term) {
        return Objects.requireNonNull(starts.get(term));
    }

    /** Where a term's rows lie. The row of good j, in the tile that starts at the good {@code from}, is at {@code at(j, from)}. */
    record Rows(int start, int stride, boolean kept) {
        int at(int good, int from) {
            return start + stride * (kept ? good : good - from);
        }
    }

    Rows rows(Term term) {
        return new Rows(start(term), isKept(term) || term.scope().perGood() ? BLOCK : 0, isKept(term));
    }

    int length() {
        return length;
    }
}

package org.revbound.internal.validate;

import static java.util.Map.entry;

import java.util.Map;

/** What each claim is about. Stored batches keep a claim's label alone, so the words are looked up by it. */
public final class ClaimWords {
    private static final Map<String, String> WORDS = Map.ofEntries(
            entry("Section 1.3", "prices are truthful"),
            entry("(3), (4)", "revenue of separate selling"),
            entry("(4)", "revenue of the bundle"),
            entry("(5)", "separate revenue, uniform"),
            entry("(5), (6)", "bundle revenue, uniform"),
            entry("(7)", "separate revenue, exponential"),
            entry("Theorem 4", "upper bound, uniform"),
            entry("Figure 2a", "the trivial dual"),
            entry("Figure 2b", "the optimal dual, two goods"),
            entry("(22)", "separate ratio, uniform"),
            entry("(23)", "bundle ratio, uniform"),
            entry("Theorem 5", "upper bound, exponential"),
            entry("(24), (31)", "the two forms of g agree"),
            entry("(25)", "G is the integral of g"),
            entry("(27)", "separate ratio, exponential"),
            entry("(28)", "Proportional is truthful"),
            entry("Theorem 6", "revenue of Proportional"),
            entry("(29)", "ratio of Proportional"),
            entry("Theorem 7", "bundle optimal, equal rates"),
            entry("(30)", "the derivative of g"),
            entry("Appendix A", "the root and the tail of g"),
            entry("Lemma 1", "integrals over the simplex"),
            entry(Suite.OURS, "its dual integral"),
            entry(Suite.BOTH_METHODS, "methods agree"),
            entry(Suite.BOTH_METHODS_OURS, "methods agree"));

    private ClaimWords() {}

    /** Empty for a claim that is not one of ours. */
    public static String of(String claim) {
        return WORDS.getOrDefault(claim, "");
    }
}

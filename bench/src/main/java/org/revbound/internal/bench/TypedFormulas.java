package org.revbound.internal.bench;

/** The formulas that are benchmarked and studied, as a user would type them. */
public final class TypedFormulas {
    public static final String UNIFORM_DUAL = "k = sum(x > 1/(m+1)); (m+1)/max(k,1) * max(x - 1 + k/(m+1), 0)";
    public static final String EXPONENTIAL_DUAL = "x * max(1 - T(m, sum(x / mean)), 0)";
    public static final String BUNDLE = "max(0, sum(x) - p)";
    public static final String FEE = "max(0, sum(max(x - 0.1, 0)) - 0.38*m)";
    public static final String KEISTER = "pi^(m/2) * cos(sqrt(sum(PhiInv(u)^2) / 2))";

    private TypedFormulas() {}
}

package org.revbound.internal.kernels.law;

/** A law as {@code offset + scale} times the value of another, which all uniform laws share, and all exponential ones. */
public record Standard(Law law, double offset, double scale) {
    private static final Law UNIFORM = new UniformLaw(0, 1);
    private static final Law EXPONENTIAL = new ExponentialLaw(1);

    public static Standard of(Law law) {
        if (law instanceof UniformLaw uniform) {
            return new Standard(UNIFORM, uniform.low(), uniform.high() - uniform.low());
        }
        return law instanceof ExponentialLaw exponential
                ? new Standard(EXPONENTIAL, 0, 1 / exponential.rate())
                : new Standard(law, 0, 1);
    }
}

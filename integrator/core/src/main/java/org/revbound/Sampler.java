package org.revbound;

/** Where the points come from. */
public enum Sampler {
    /** Sobol's sequence with a linear matrix scramble and a digital shift. */
    SOBOL,

    /** Pseudo-random points: the plain Monte Carlo baseline. */
    RANDOM
}

package org.revbound.internal.bench;

/**
 * One contender on one workload.
 *
 * @param rate coordinates a second
 */
record Measurement(
        Contender contender, Workload workload, int m, double rate, double bytesPerPoint, double setupSeconds) {}

package org.revbound.internal.kernels.device.generated;

/**
 * How a generated task meets a device's runtime.
 *
 * @param task the interface to implement. Its method {@code apply} takes six objects: the work item's context, the launch's numbers, the
 *     sizes, the table of digits, the data, and the sums
 * @param groups a class whose public static methods serve a work group: {@code item}, {@code replicate}, {@code from}, {@code to}, {@code among} and
 *     {@code report}. Their parameters name the runtime's own types
 */
public record Dialect(Class<?> task, Class<?> groups) {}

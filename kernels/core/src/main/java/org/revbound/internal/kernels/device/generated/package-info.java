/** Generates the task that runs a program on a device. */
@NullMarked
package org.revbound.internal.kernels.device.generated;

import org.jspecify.annotations.NullMarked;

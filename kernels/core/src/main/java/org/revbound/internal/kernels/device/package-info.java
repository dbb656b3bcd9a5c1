/** The accelerator back end, apart from the calls to TornadoVM: kernel bodies, launches and the self-check. */
@NullMarked
package org.revbound.internal.kernels.device;

import org.jspecify.annotations.NullMarked;

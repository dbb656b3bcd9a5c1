/** The only code that calls TornadoVM. It is built when an SDK is present. */
@NullMarked
package org.revbound.internal.tornado;

import org.jspecify.annotations.NullMarked;

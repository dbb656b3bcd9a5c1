package org.revbound.internal.tornado;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** TornadoVM's native code prints its errors to standard output, where they would land among the results. */
final class NativeOutput {
    private static final int STDOUT = 1;
    private static final int STDERR = 2;

    private NativeOutput() {}

    /** Points the process's standard output at standard error for the time of a call, where the C library allows it. */
    static synchronized <T> T divertedDuring(Supplier<T> call) {
        int saved = libc("dup", STDOUT);
        if (saved < 0) {
            return call.get();
        }
        libc("dup2", STDERR, STDOUT);
        try {
            return call.get();
        } finally {
            libc("dup2", saved, STDOUT);
            libc("close", saved);
        }
    }

    /** Returns -1 if there is no such function. */
    @SuppressWarnings("restricted")
    private static int libc(String name, Integer... arguments) {
        Linker linker = Linker.nativeLinker();
        FunctionDescriptor signature = FunctionDescriptor.of(
                ValueLayout.JAVA_INT,
                Collections.nCopies(arguments.length, ValueLayout.JAVA_INT).toArray(ValueLayout[]::new));
        return linker.defaultLookup()
                .find(name)
                .map(address -> {
                    try {
                        return (Integer)
                                linker.downcallHandle(address, signature).invokeWithArguments(List.of(arguments));
                    } catch (Throwable e) {
                        throw new IllegalStateException("cannot call " + name, e);
                    }
                })
                .orElse(-1);
    }
}

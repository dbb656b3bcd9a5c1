package org.revbound.internal.kernels.device.generated;

import java.nio.ByteBuffer;

/**
 * Loads a generated task. Each gets a class loader of its own, and the name of this class. That is because TornadoVM reads a task's class
 * file from the class path by its name, to look for annotations on loops. It finds this file, which has none, just as the task has none.
 */
public final class GeneratedTask {
    static final String NAME = GeneratedTask.class.getName();

    private GeneratedTask() {}

    /** An instance of the class that {@link TaskWriter} wrote for the dialect. */
    public static Object load(ByteBuffer classFile, Dialect dialect) {
        final class Loader extends ClassLoader {
            Loader() {
                super(dialect.groups().getClassLoader());
            }

            Class<?> define() {
                return defineClass(NAME, classFile.duplicate(), null);
            }
        }
        try {
            return new Loader().define().getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated task cannot be loaded", e);
        }
    }
}

package org.revbound.internal.cli;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/**
 * A step of the build that gives a jar's classes Java 8's file format, with the same code. The JVM's cache takes no older ones, and
 * picocli's are Java 5's: loading them takes a sixth of a short run.
 */
public final class ClassUpgrade {
    private ClassUpgrade() {}

    /** The argument is a jar on the class path. It is replaced whole or not at all. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Path copy = Files.copy(jar, Path.of(args[0] + ".new"));
        try {
            upgrade(copy);
            Files.move(copy, jar, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static void upgrade(Path jar) throws IOException {
        ClassFile format = ClassFile.of(ClassFile.StackMapsOption.GENERATE_STACK_MAPS);
        ClassTransform version = (builder, element) -> builder.with(
                element instanceof ClassFileVersion old && old.majorVersion() < ClassFile.JAVA_8_VERSION
                        ? ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0)
                        : element);
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class") && !path.startsWith("/META-INF"))
                    .toList()) {
                Files.write(
                        file,
                        format.transformClass(
                                format.parse(file),
                                version.andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL))));
            }
        }
    }
}

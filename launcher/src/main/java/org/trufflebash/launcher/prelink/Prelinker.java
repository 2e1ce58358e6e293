package org.trufflebash.launcher.prelink;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The step of the build that changes the jars. Its arguments are those of the language and of the launcher. */
public final class Prelinker {
    private Prelinker() {}

    public static void main(String[] jars) throws IOException, ClassNotFoundException {
        try (FileSystem language = FileSystems.newFileSystem(Path.of(jars[0]));
                Stream<Path> files = Files.walk(language.getPath("/org"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                Files.write(file, TypeSwitches.link(Files.readAllBytes(file)));
            }
        }
        try (FileSystem launcher = FileSystems.newFileSystem(Path.of(jars[1]))) {
            for (String annotation : AnnotationProxy.ANNOTATIONS) {
                Files.write(
                        launcher.getPath(AnnotationProxy.nameFor(annotation).replace('.', '/') + ".class"),
                        ProxyWriter.write(Class.forName(annotation)));
            }
        }
    }
}

package dev.segwire.cli.session;

import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.terminal.Terminal;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Loads the jars of the {@code --plugins} folders. */
final class Plugins {
    private Plugins() {}

    /** A loader of the built-in providers and the plugins'. A jar that cannot be read is reported and left out. */
    static ClassLoader loader(Argument folders, Terminal terminal) {
        List<URL> jars = new ArrayList<>();
        for (String folder : folders.texts()) {
            List<Path> found = jarsIn(folders, folder);
            if (found.isEmpty()) {
                terminal.note("There is no jar in " + folder + ", so no plugin was loaded from it.");
            }
            for (Path jar : found) {
                try {
                    new JarFile(jar.toFile()).close();
                    jars.add(jar.toUri().toURL());
                } catch (IOException e) {
                    terminal.note(jar + " cannot be read as a jar: " + e.getMessage() + ". Mend or remove it.");
                }
            }
        }
        ClassLoader own = Plugins.class.getClassLoader();
        return jars.isEmpty() ? own : new URLClassLoader(jars.toArray(new URL[0]), own);
    }

    private static List<Path> jarsIn(Argument folders, String folder) {
        try (Stream<Path> files = Files.list(folders.path(folder))) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw folders.refuse(folder, "That is not a folder that can be read. Name the folder that holds the jars");
        }
    }
}

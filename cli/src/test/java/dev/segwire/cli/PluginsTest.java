package dev.segwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugin is compiled here, so that it is in no package of Segwire's and a class of it can be left out. */
class PluginsTest {
    private static final String SOURCE = """
            package com.example;

            public class Layouts {
                public static class Backwards implements dev.segwire.spi.NamedLayout {
                    public String id() { return "backwards"; }
                    public String definition() { return "digit-order=3-0"; }
                }
                public static class OwnClock extends Backwards {
                    public String id() { return "clock"; }
                }
                public static class Needy extends Backwards {
                    public String id() { return "needy"; }
                    public String definition() { return new Absent().toString(); }
                }
                public static class Unloadable extends Absent {}
                public static class Absent extends Backwards {}
            }
            """;

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        String source =
                Files.writeString(classes.resolve("Layouts.java"), SOURCE).toString();

        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source))
                .isZero();
    }

    @Test
    void aFolderAddsProvidersAndABrokenJarStopsNothing() throws IOException {
        Files.writeString(folder.resolve("bad.jar"), "not a jar");

        FakeHost run = with("Backwards", "-s chip=tm1650 -s layout=backwards --output ram text 1");

        assertThat(run.output()).startsWith("ram=00 00 00 06");
        assertThat(run.errors()).contains("bad.jar cannot be read");
        assertThat(with("Backwards", "list").output()).contains("backwards", "tm1650", "fd650", "gpio", "7-segment");
        assertThat(FakeHost.segwire("list").output()).doesNotContain("backwards", "Plugins");
    }

    @Test
    void aPluginWinsABuiltInNameAndTheListSaysSo() throws IOException {
        assertThat(with("OwnClock", "-s chip=tm1650 -s layout=clock --output ram text 1")
                        .output())
                .startsWith("ram=00 00 00 06");
        assertThat(with("OwnClock", "list").output())
                .containsOnlyOnce("\n  clock")
                .containsPattern("'clock' is the plugin .*plugin.jar.* replaces the built-in");
    }

    @ParameterizedTest
    @CsvSource({"Needy, needy, 2", "Unloadable, backwards, 2", "Unloadable, clock, 0"})
    void aMissingClassIsAMessage(String provider, String layout, int status) throws IOException {
        FakeHost run = with(provider, "-s layout=" + layout + " text 1");

        assertThat(run.errors()).contains("Absent");
        assertThat(run.errors().lines()).allMatch(line -> line.startsWith("segwire: "));
        assertThat(run.status).isEqualTo(status);
    }

    private FakeHost with(String provider, String line) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("plugin.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/dev.segwire.spi.NamedLayout"));
            jar.write(("com.example.Layouts$" + provider).getBytes(StandardCharsets.UTF_8));
            for (String name : List.of("", "$Backwards", "$OwnClock", "$Needy", "$Unloadable")) {
                String path = "com/example/Layouts" + name + ".class";
                jar.putNextEntry(new JarEntry(path));
                Files.copy(classes.resolve(path), jar);
            }
        }
        return FakeHost.segwire("--plugins " + folder + " " + line);
    }
}

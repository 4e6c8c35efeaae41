package dev.segwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
    private final FakeHost host = new FakeHost();

    @Test
    void pipedOutputIsPlain() {
        assertThat(host.run("text 4.2").output()).isEqualTo("     _\n|_|  _|\n  |.|_\n");
    }

    @Test
    void aTerminalGetsColourAndIsRedrawnInPlace() {
        host.terminal = true;

        assertThat(host.run("scroll 1").output()).contains("38;5;", "\033[3A").endsWith("\n\033[J");
    }

    @Test
    void aMatrixGetsSquarePixels() {
        host.terminal = true;

        String visible = host.run("-s layout=matrix-8x8 raw 01").output().replaceAll("\033\\[[\\d;]*\\p{Alpha}", "");

        assertThat(visible).startsWith("## . . . . . . .\n . . . . . . . .\n");
    }

    @Test
    void noColorKeepsTheRedrawing() {
        host.terminal = true;
        host.variables.put("NO_COLOR", "1");

        assertThat(host.run("scroll 1").output()).contains("\033[3A").doesNotContainPattern("\033\\[[\\d;]*m");
    }

    @Test
    void aDumbTerminalGetsNoEscapes() {
        host.terminal = true;
        host.variables.put("TERM", "dumb");

        assertThat(host.run("scroll 1").output()).contains("|").doesNotContain("\033");
    }

    @Test
    void aWidePictureIsFoldedSoThatNoLineWraps() {
        host.terminal = true;

        String visible =
                host.run("-s sim.chips=2 text " + "8".repeat(32)).output().replaceAll("\033\\[[\\d;]*\\p{Alpha}", "");

        assertThat(visible.lines()).allMatch(line -> line.length() < 80);
        assertThat(visible.chars().filter(c -> c == '|')).hasSize(4 * 32);
    }

    @Test
    void controlCEndsQuietlyAndStillSavesFiles(@TempDir Path folder) {
        host.terminal = true;

        host.at(2500, host::controlC).run("-s transport=sim clock --svg " + folder.resolve("a.svg"));

        assertThat(host.errors()).isEmpty();
        assertThat(host.output()).endsWith("\r\033[J");
        assertThat(folder.resolve("a.svg")).isNotEmptyFile();
    }

    @Test
    void anEndlessCommandEndsWellWhenItsReaderHasGone() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            host.out = out;

            assertThat(host.run("-s transport=sim scroll --forever 1").status).isZero();
            assertThat(host.errors()).isEmpty();
        }
    }

    @Test
    void anyOtherFailureToWriteIsReportedWhateverItsWords() {
        host.out = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException("No space left on the pipeline");
            }
        };

        assertThat(host.run("scroll --forever 1").status).isEqualTo(1);
        assertThat(host.errors()).contains("cannot be written: No space");
    }
}

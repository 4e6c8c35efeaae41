package dev.segwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class LineReaderTest {
    @Test
    void aRefusedLineIsCountedOnceAndThoseAfterItStillCome() throws IOException {
        String text = "1\r\n" + "8".repeat(200_000) + "\r\ncaf\u00e9\r\n4";
        LineReader lines = new LineReader(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)));

        assertThat(lines.next()).isEqualTo("1");
        assertThatThrownBy(lines::next)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("65536");
        assertThatThrownBy(lines::next)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("UTF-8");
        assertThat(lines.next()).isEqualTo("4");
        assertThat(lines.lineNumber()).isEqualTo(4);
        assertThat(lines.next()).isNull();
    }

    @Test
    void aStreamThatFailsIsNoBadLine() throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();

        assertThatThrownBy(new LineReader(closed)::next).isInstanceOf(IOException.class);
    }
}

package dev.segwire.internal.fontfile;

import static dev.segwire.internal.fontfile.Samples.FOURTEEN;
import static dev.segwire.internal.fontfile.Samples.PIXELS;
import static dev.segwire.internal.fontfile.Samples.SEVEN;
import static dev.segwire.internal.fontfile.Samples.assertRefused;
import static dev.segwire.internal.fontfile.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.Bitmap;
import dev.segwire.internal.io.Source;
import dev.segwire.spi.PixelFont;
import dev.segwire.spi.SegmentFont;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingReaderTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
    void readsPixels(String charset) {
        PixelFont font = (PixelFont) read(PIXELS.replace("\n", "\t\r\n").getBytes(Charset.forName(charset)));
        assertThat(font.height()).isEqualTo(2);
        assertThat(font.spacing()).isEqualTo(2);
        assertThat(font.glyph('L')).hasValue(Bitmap.of("@..", "@@@"));
        assertThat(font.glyph('#')).hasValue(Bitmap.of("@.@", ".@."));
        assertThat(font.glyph(':')).hasValue(Bitmap.of("@", "."));
        assertThat(font.glyph('M')).isEmpty();
    }

    @Test
    void readsSegments() {
        assertThat(((SegmentFont) read(SEVEN)).glyph('4')).hasValue(0x66);
        assertThat(((SegmentFont) read(SEVEN)).glyph('°')).hasValue(0x63);
        assertThat(((SegmentFont) read(FOURTEEN)).glyph('Z')).hasValue(0x0c09);
    }

    @ParameterizedTest
    @CsvSource({
        "pixels, pixles, 2, Did you mean 'pixels'?",
        "type = pixels, '', 3, not the start of a font",
        "spacing, spaceing, 3, Did you mean 'spacing'?",
        "U+0023, L, 5, drawn twice",
        "U+0023, hash, 5, as in U+00B0",
        "U+0023, #, 6, name # as U+0023",
        "@@@, @@, 5, rows of equal length",
        "@@@, @x@, 5, the row '@x@'"
    })
    void mistakesAreRefusedWithTheirLine(String good, String bad, int line, String cause) {
        assertRefused(PIXELS.replace(good, bad), line, cause);
    }

    @Test
    void aStrokeMustBeWholeAndInItsPlace() {
        assertRefused(SEVEN.replace("..|", ".|."), 2, "row 3 is '.|.'");
        assertRefused(FOURTEEN.replace(".---.", ".-..."), 2, "whole segments");
    }

    @Test
    void allGlyphsHaveOneHeight() {
        assertRefused(PIXELS + ": i\n@\n", 8, "Give every glyph 2");
    }

    @Test
    void aContradictionIsFoundAfterAnyNumberOfRepeats() {
        assertThatThrownBy(() -> read("spacing = 1\n".repeat(5) + PIXELS)).hasMessageContaining("line 8");
    }

    @Test
    void aLabelInAnotherEncodingIsNotGuessed() {
        assertThatThrownBy(() -> read(SEVEN.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContainingAll("line 2", "Save it as UTF-8");
    }

    @Test
    void otherKindsOfFileAreExplained() {
        assertRefused("", 1, "nothing in it");
        assertRefused(Samples.BDF.replace("STARTFONT", "STARTFNOT"), 1, "not the start of a font");
        assertRefused("type = pixels", 2, "no glyphs");
        assertRefused("\1fcp\t\0\0\0", 1, "pcf2bdf");
    }

    @Test
    void aHugeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("huge.bdf"), new byte[(24 << 20) + 1]);
        assertThatThrownBy(() -> FontReader.read(Source.of(file))).hasMessageContainingAll("huge.bdf", "24 MiB");
    }

    @Test
    void sizesAreLimited() {
        assertRefused("type = pixels\n:" + " A".repeat(257), 2, "256 glyphs side by side");
        assertRefused("type = pixels\n: A\n" + "@\n".repeat(65), 2, "64 rows");
        assertRefused("type = pixels\n: A\n" + "@".repeat(65), 2, "64 pixels");
        StringBuilder many = new StringBuilder("type = pixels\n");
        for (int i = 0; i <= 20_000; i++) {
            many.append(": ").appendCodePoint(0x4E00 + i).append("\n@\n");
        }
        assertRefused(many.toString(), 40_002, "20000 glyphs");
    }
}

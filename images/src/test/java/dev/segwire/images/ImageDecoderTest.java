package dev.segwire.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.Bitmap;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageDecoderTest {
    private static final Images.Patch[] FILM = {
        new Images.Patch(0, "##..", "doNotDispose", 5),
        new Images.Patch(1, ". #", "restoreToPrevious", 0),
        new Images.Patch(1, " #", "restoreToBackgroundColor", 200),
        new Images.Patch(3, "##", "none", 2)
    };

    @Test
    void brightOpaquePixelsAreLitOrElseDarkOnes() throws IOException {
        byte[] png = Images.png(Images.draw("#r. "));

        assertThat(read(png, false).get(0).picture()).isEqualTo(Bitmap.of("##.."));
        assertThat(read(png, true).get(0).picture()).isEqualTo(Bitmap.of("..#."));
    }

    @Test
    void greyIsLitFromHalfWay() throws IOException {
        BufferedImage grey = new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSamples(0, 0, 3, 1, 0, new int[] {64, 127, 128});

        assertThat(read(Images.png(grey), false).get(0).picture()).isEqualTo(Bitmap.of("..#"));
    }

    @Test
    void aLargeImageShrinksInProportion() throws IOException {
        byte[] png = Images.png(Images.draw("##..#.........##", "##............#."));

        assertThat(read(png, false).get(0).picture()).isEqualTo(Bitmap.of("#......#"));
    }

    @Test
    void framesHaveOffsetsTransparencyDisposalAndDelays() throws IOException {
        assertThat(read(Images.gif(FILM), false))
                .containsExactly(
                        new Bitmap.Frame(Bitmap.of("##.."), Duration.ofMillis(50)),
                        new Bitmap.Frame(Bitmap.of("#..#"), Duration.ofMillis(100)),
                        new Bitmap.Frame(Bitmap.of("###."), Duration.ofSeconds(2)),
                        new Bitmap.Frame(Bitmap.of("#..#"), Duration.ofMillis(20)));
    }

    @Test
    void aFileIsReadAndNamedInErrors(@TempDir Path folder) throws IOException {
        Path film = Files.write(folder.resolve("film.gif"), Images.gif(FILM));
        Path text = Files.writeString(folder.resolve("notes.gif"), "notes");

        assertThat(ImageDecoder.fitting(8, 8).read(film)).hasSize(4);
        assertThatThrownBy(() -> ImageDecoder.fitting(8, 8).read(text)).hasMessageStartingWith(text + " is neither");
    }

    @Test
    void limitsAreCheckedFromTheHeaders() throws IOException {
        byte[] png = Images.png(Images.draw("#"));
        ByteBuffer.wrap(png).putInt(16, 8000).putInt(20, 8000);
        Images.mendChecksums(png);
        byte[] gif = Images.gif(FILM);
        Arrays.fill(gif, 6, 10, (byte) 0xFF);
        byte[] endless = Images.gif(Collections.nCopies(2001, FILM[0]).toArray(new Images.Patch[0]));
        byte[] costly = Images.gif(Collections.nCopies(200, FILM[0]).toArray(new Images.Patch[0]));
        Arrays.fill(costly, 6, 10, (byte) 4);

        assertThatThrownBy(() -> read(png, false)).hasMessageContaining("it is 8000 by 8000");
        assertThatThrownBy(() -> read(gif, false)).hasMessageContaining("it is 65535 by 65535");
        assertThatThrownBy(() -> read(endless, false)).hasMessageContaining("2000 frames");
        assertThatThrownBy(() -> read(costly, false)).hasMessageContaining("in all its frames");
        assertThatThrownBy(() -> read(Arrays.copyOf(gif, 9 << 20), false)).hasMessageContaining("8 MB");
    }

    @Test
    void aFileCutShortIsNeverShownInPart() throws IOException {
        for (byte[] file : List.of(Images.png(Images.draw("#r. ")), Images.gif(FILM))) {
            for (int length = 0; length < file.length; length++) {
                byte[] cut = Arrays.copyOf(file, length);

                assertThatThrownBy(() -> read(cut, false), "cut to " + length)
                        .isInstanceOf(IllegalArgumentException.class);
            }
        }
    }

    @Property(seed = "89", tries = 1000)
    void damageGivesFramesThatFitOrTheReadersOwnError(@ForAll boolean png, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = png ? Images.png(Images.draw("#r. ", ".#.#")) : Images.gif(FILM);
        for (int hits = random.nextInt(4); hits >= 0; hits--) {
            file[random.nextInt(file.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
        }
        if (png) {
            Images.mendChecksums(file);
        }

        try {
            assertThat(read(file, false))
                    .isNotEmpty()
                    .allMatch(frame ->
                            frame.picture().width() <= 8 && frame.picture().height() <= 8);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageStartingWith("picture is ");
        }
    }

    private static List<Bitmap.Frame> read(byte[] file, boolean invert) {
        ImageDecoder decoder = ImageDecoder.fitting(8, 8);
        return (invert ? decoder.inverted() : decoder).read("picture", file);
    }
}

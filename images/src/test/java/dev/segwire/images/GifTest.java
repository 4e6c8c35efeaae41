package dev.segwire.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Streams that the GIF89a standard allows, whether or not common writers make them. */
class GifTest {
    private static final int CLEAR = 4;
    private static final int END = 5;

    @Test
    void clearCodesMayStandAnywhere() {
        Bitmap expected = Bitmap.of("#.##");

        assertThat(decode(4, CLEAR, CLEAR, 1, 0, CLEAR, CLEAR, CLEAR, 1, 1, END))
                .isEqualTo(expected);
        assertThat(decode(4, CLEAR, 1, CLEAR, 0, CLEAR, 1, CLEAR, 1, CLEAR, END))
                .isEqualTo(expected);
        assertThat(decode(4, 1, 0, CLEAR, 1, 1)).isEqualTo(expected);
    }

    @Test
    void pixelsPastTheFrameAreDropped() {
        assertThat(decode(2, CLEAR, 1, 6, END)).isEqualTo(Bitmap.of("##"));
    }

    @Test
    void tooFewPixelsAndUnknownCodesAreDamage() {
        assertThatThrownBy(() -> decode(4, CLEAR, 1, 0, END)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> decode(40, CLEAR, 1)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> decode(2, CLEAR, 1, 7, END)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> decode(2, CLEAR, 1, CLEAR, 6, END)).hasMessageContaining("damaged");
    }

    /** With no clear code at all, 60,000 pixels fill the table and go on with it full. */
    @Property(seed = "89", tries = 20)
    void anyUseOfClearCodesGivesTheSamePixels(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int codeSize, @ForAll @IntRange(max = 3) int rate) {
        Random random = new Random(seed);
        Bitmap noise = Bitmap.of(300, 200, (x, y) -> random.nextBoolean());
        double clears = new double[] {0, 0.0005, 0.1, 0.7}[rate];
        int clear = 1 << codeSize;
        Codes codes = new Codes();
        Map<String, Integer> table = new HashMap<>();
        String pixels = noise.toString().replace("\n", "");
        int width = codeSize + 1;
        for (int at = 0; at < pixels.length(); ) {
            while (random.nextDouble() < clears) {
                codes.add(clear, width);
                table.clear();
                width = codeSize + 1;
            }
            int end = at + 1;
            while (end < pixels.length() && table.containsKey(pixels.substring(at, end + 1))) {
                end++;
            }
            codes.add(table.getOrDefault(pixels.substring(at, end), pixels.charAt(at) == '@' ? 1 : 0), width);
            int next = clear + 2 + table.size();
            if (next < 4096 && end < pixels.length()) {
                table.put(pixels.substring(at, end + 1), next);
                width += next == 1 << width ? 1 : 0;
            }
            at = end;
        }

        assertThat(decode(300, 200, codes.file(300, 200, codeSize))).isEqualTo(noise);
    }

    @Property(seed = "87", tries = 20)
    void whatTheJdkWritesIsReadBack(
            @ForAll long seed, @ForAll @IntRange(min = 8, max = 150) int height, @ForAll boolean interlaced)
            throws IOException {
        Random random = new Random(seed);
        BufferedImage image = new BufferedImage(97, height, BufferedImage.TYPE_BYTE_GRAY);
        int[] greys = random.ints(97L * height, 0, 256).toArray();
        image.getRaster().setSamples(0, 0, 97, height, 0, greys);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam how = writer.getDefaultWriteParam();
        how.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), how);
        }

        assertThat(decode(97, height, file.toByteArray()))
                .isEqualTo(Bitmap.of(97, height, (x, y) -> greys[y * 97 + x] >= 128));
    }

    /** A row of pixels from codes of three bits. */
    private static Bitmap decode(int pixels, int... stream) {
        Codes codes = new Codes();
        IntStream.of(stream).forEach(code -> codes.add(code, 3));
        return decode(pixels, 1, codes.file(pixels, 1, 2));
    }

    private static Bitmap decode(int width, int height, byte[] file) {
        return ImageDecoder.fitting(width, height).read("picture", file).get(0).picture();
    }

    /** The codes of one frame, in which index 0 is black and 1 is white. */
    private static final class Codes {
        private final BitSet bits = new BitSet();
        private int length;

        void add(int code, int width) {
            for (int bit = 0; bit < width; bit++) {
                bits.set(length++, (code >> bit & 1) == 1);
            }
        }

        byte[] file(int width, int height, int codeSize) {
            byte[] data = Arrays.copyOf(bits.toByteArray(), (length + 7) / 8);
            ByteBuffer file = ByteBuffer.allocate(2 * data.length + 40).order(ByteOrder.LITTLE_ENDIAN);
            file.put("GIF89a".getBytes(StandardCharsets.US_ASCII))
                    .putChar((char) width)
                    .putChar((char) height);
            file.put(HexFormat.of().parseHex("800000" + "000000ffffff" + "2c00000000"));
            file.putChar((char) width).putChar((char) height).put((byte) 0).put((byte) codeSize);
            for (int at = 0; at < data.length; at += 255) {
                int size = Math.min(255, data.length - at);
                file.put((byte) size).put(data, at, size);
            }
            return file.put((byte) 0).put((byte) ';').array();
        }
    }
}

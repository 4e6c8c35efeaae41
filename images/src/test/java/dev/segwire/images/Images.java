package dev.segwire.images;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes image files from drawings, in which # is white, r is red, a dot is black and a space is transparent. */
final class Images {
    private static final String INKS = " .#r";
    private static final IndexColorModel PALETTE = new IndexColorModel(
            2, 4, new byte[] {-1, 0, -1, -1}, new byte[] {-1, 0, -1, 0}, new byte[] {-1, 0, -1, 0}, 0);

    private Images() {}

    static BufferedImage draw(String... rows) {
        BufferedImage image = new BufferedImage(rows[0].length(), rows.length, BufferedImage.TYPE_BYTE_BINARY, PALETTE);
        for (int y = 0; y < rows.length; y++) {
            image.getRaster()
                    .setSamples(
                            0,
                            y,
                            rows[y].length(),
                            1,
                            0,
                            rows[y].chars().map(INKS::indexOf).toArray());
        }
        return image;
    }

    static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(image, "png", out);
        }
        return file.toByteArray();
    }

    static byte[] gif(Patch... patches) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (Patch patch : patches) {
                BufferedImage image = draw(patch.row);
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
                set(tree, "ImageDescriptor", "imageLeftPosition", patch.left);
                set(tree, "ImageDescriptor", "interlaceFlag", "FALSE");
                set(tree, "GraphicControlExtension", "disposalMethod", patch.disposal);
                set(tree, "GraphicControlExtension", "delayTime", patch.hundredths);
                metadata.setFromTree(metadata.getNativeMetadataFormatName(), tree);
                writer.writeToSequence(new IIOImage(image, null, metadata), null);
            }
            writer.endWriteSequence();
        }
        return file.toByteArray();
    }

    /** Mends the checksums of a PNG, so that damage reaches the decoder. */
    static void mendChecksums(byte[] png) {
        ByteBuffer bytes = ByteBuffer.wrap(png);
        for (int at = 8; at + 12 <= png.length; at += 12 + bytes.getInt(at)) {
            int length = bytes.getInt(at);
            if (length < 0 || length > png.length - at - 12) {
                return;
            }
            CRC32 sum = new CRC32();
            sum.update(png, at + 4, length + 4);
            bytes.putInt(at + 8 + length, (int) sum.getValue());
        }
    }

    private static void set(IIOMetadataNode tree, String node, String attribute, Object value) {
        ((IIOMetadataNode) tree.getElementsByTagName(node).item(0)).setAttribute(attribute, value.toString());
    }

    /** A frame of a GIF that is one pixel high. */
    record Patch(int left, String row, String disposal, int hundredths) {}
}

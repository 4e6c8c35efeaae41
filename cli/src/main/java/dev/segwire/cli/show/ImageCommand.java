package dev.segwire.cli.show;

import dev.segwire.Bitmap;
import dev.segwire.MatrixDisplay;
import dev.segwire.MatrixLayout;
import dev.segwire.Setup;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.images.ImageDecoder;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

public final class ImageCommand extends Command {
    private final Argument file =
            syntax.parameter("FILE", "1", "A PNG or a GIF. One larger than the matrix is shrunk to fit.");
    private final Argument invert = syntax.flag("--invert", "Light the dark pixels. Transparent ones stay dark.");
    private final Passes passes = new Passes(syntax);
    private final Effects effects = new Effects(syntax, Effects.Blink.ALL);

    public ImageCommand() {
        super(
                "image",
                "Show a PNG, or play a GIF, on a matrix.",
                "segwire -s layout=matrix-16x8 image heart.png",
                "segwire -s layout=lolin-8x8 image --forever spinner.gif");
    }

    @Override
    public Status run(Session session) {
        OptionalInt times = passes.count(effects.isTimed());
        Setup setup = session.check(session.sources.given());
        if (!(setup.connection().layout() instanceof MatrixLayout layout)) {
            throw new UsageException(
                    "An image needs a matrix, and this is a display of digits. Set a layout, as with -s layout=matrix-16x8.");
        }
        List<Bitmap.Frame> frames = read(layout);
        Stage stage = effects.open(session, setup);
        MatrixDisplay matrix = (MatrixDisplay) stage.display;
        if (frames.size() == 1) {
            return stage.leave(() -> matrix.show(frames.get(0).picture()));
        }
        return times.isEmpty()
                ? stage.hold(() -> matrix.play(frames))
                : stage.play(() -> matrix.play(frames, times.getAsInt()));
    }

    private List<Bitmap.Frame> read(MatrixLayout layout) {
        ImageDecoder decoder = ImageDecoder.fitting(layout.width(), layout.height());
        try {
            return (invert.isGiven() ? decoder.inverted() : decoder).read(file.path());
        } catch (IOException e) {
            throw UsageException.unreadable(file.text(), e);
        } catch (IllegalArgumentException e) {
            throw new UsageException(e);
        }
    }
}

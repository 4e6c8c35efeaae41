package dev.segwire.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Display;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A board whose header is not its first controller. No test may leave a descriptor open, whatever it met. */
abstract class GpioFixture {
    FakeKernel kernel;
    FakeController header;

    @BeforeEach
    void makeBoard(@TempDir Path root) {
        kernel = new FakeKernel(root);
        add("gpiochip0", "onboard", "PWR_LED", "WL_ON");
        header = add(
                "gpiochip1",
                "header",
                IntStream.range(0, 28).mapToObj(i -> "GPIO" + i).toArray(String[]::new));
    }

    @AfterEach
    void nothingIsLeftOpen() {
        assertThat(kernel.open).isEmpty();
    }

    FakeController add(String file, String label, String... names) {
        return kernel.add(file, new FakeController(kernel, label, List.of(names)));
    }

    /** A controller whose lines have no names. */
    FakeController add(String file, String label, int lines) {
        return add(file, label, Collections.nCopies(lines, "").toArray(String[]::new));
    }

    static List<Integer> taken(FakeController controller) {
        assertThat(controller.requests).hasSize(1);
        return controller.requests.get(0).offsets();
    }

    Display open(String... settings) {
        return Opened.display(kernel.board(), "gpio", settings);
    }
}

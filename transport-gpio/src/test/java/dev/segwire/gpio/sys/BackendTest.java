package dev.segwire.gpio.sys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.gpio.internal.device.Descriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The real back ends, on an ordinary file. */
class BackendTest {
    private static final int O_RDWR = 2;
    private static final int FIONREAD = 0x541B;
    private static final int I2C_SLAVE = 0x0703;

    @TempDir
    Path folder;

    static List<SystemCalls> backends() {
        return List.of(JnaCalls.load(), Backend.load());
    }

    @Test
    void theJavaVersionChoosesTheBackEnd() {
        assertThat(Backend.load()).hasToString(Runtime.version().feature() >= 22 ? "java.lang.foreign" : "JNA");
    }

    @ParameterizedTest
    @MethodSource("backends")
    void everyCallReachesTheKernel(SystemCalls calls) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "abcdefg");
        Memory memory = calls.allocate(8);
        int fd = calls.open(cString(calls, file), O_RDWR);

        assertThat(calls.ioctl(fd, FIONREAD, memory)).isZero();
        assertThat(memory.bytes().getInt(0)).as("bytes left to read").isEqualTo(7);
        assertThat(calls.close(fd)).isZero();
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aPartOfAFileIsReservedUntilItsOwnDescriptorCloses(SystemCalls calls) throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        try (Descriptor second = Descriptor.open(calls, file, "")) {
            try (Descriptor first = Descriptor.open(calls, file, "")) {
                first.reserve(0x70, "bus", "address 0x70");
                first.reserve(0x70, "bus", "address 0x70");
                second.reserve(0x6F, "bus", "address 0x6f");
                second.reserve(0x71, "bus", "address 0x71");
                Descriptor.open(calls, file, "").close();
                assertThatThrownBy(() -> second.reserve(0x70, "bus", "address 0x70"))
                        .hasMessageContaining("address 0x70 is busy");
            }
            second.reserve(0x70, "bus", "address 0x70");
        }
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aFailureIsTheNegatedErrno(SystemCalls calls) throws IOException {
        assertThat(calls.open(cString(calls, folder.resolve("none")), O_RDWR))
                .as("ENOENT")
                .isEqualTo(-2);
        assertThat(calls.fcntl(-1, 0, calls.allocate(1))).as("EBADF").isEqualTo(-9);
        int fd = calls.open(cString(calls, Files.createFile(folder.resolve("file"))), O_RDWR);
        assertThat(calls.ioctl(fd, I2C_SLAVE, 0x24)).as("ENOTTY").isEqualTo(-25);
        assertThat(calls.close(fd)).isZero();
    }

    private static Memory cString(SystemCalls calls, Path path) {
        byte[] bytes = path.toString().getBytes(UTF_8);
        Memory memory = calls.allocate(bytes.length + 1);
        memory.bytes().put(0, bytes);
        return memory;
    }
}

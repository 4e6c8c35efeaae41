package dev.segwire.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.gpio.sys.Memory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** A {@code /dev/i2c-N}, after {@code linux/i2c-dev.h}. */
final class FakeI2c implements FakeKernel.File {
    private static final int ENXIO = 6;
    private static final int EOPNOTSUPP = 95;

    /** From a START to a STOP, such as {@code 70<21 70<81} or {@code 27>1}. */
    final List<String> transactions = new ArrayList<>();

    long functions = 0x0EFF0009;
    int mostMessages = 42;
    boolean canChangeAddress = true;
    boolean honoursStop;
    int refusals;
    int held = -1;
    int absent = -1;
    byte[] reply = new byte[6];
    int error;

    private final FakeKernel kernel;

    FakeI2c(FakeKernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public int ioctl(int request, Memory argument) {
        if (request == 0x0705) {
            kernel.putWord(argument, 0, functions);
            return 0;
        }
        assertThat(request).as("I2C_RDWR").isEqualTo(0x0707);
        int count = argument.bytes().getInt(kernel.word);
        assertThat(count).isBetween(1, 42);
        return error != 0 ? -error : transfer(kernel.wordAt(argument.bytes(), 0), count);
    }

    @Override
    public int ioctl(int request, int argument) {
        assertThat(request).as("I2C_SLAVE").isEqualTo(0x0703);
        return argument == held ? -FakeKernel.EBUSY : 0;
    }

    private int transfer(long messages, int count) {
        int size = kernel.word == 8 ? 16 : 12;
        StringJoiner transaction = new StringJoiner(" ");
        for (int i = 0; i < count; i++) {
            ByteBuffer message = kernel.follow(messages + (long) i * size, size);
            int address = message.getShort(0);
            if (count > mostMessages
                    || (!canChangeAddress
                            && address != kernel.follow(messages, 2).getShort(0))) {
                refusals++;
                return count > mostMessages ? -EOPNOTSUPP : -FakeKernel.EINVAL;
            }
            if (address == absent) {
                return -ENXIO;
            }
            byte[] bytes = new byte[message.getShort(4)];
            ByteBuffer buffer = kernel.follow(kernel.wordAt(message, 8), bytes.length);
            if (message.getShort(2) == 1) {
                buffer.put(reply, 0, bytes.length);
                transaction.add("%02x>%d".formatted(address, bytes.length));
            } else {
                buffer.get(bytes);
                transaction.add("%02x<%s".formatted(address, HexFormat.of().formatHex(bytes)));
            }
            if (honoursStop && message.getShort(2) == (short) 0x8000 && i < count - 1) {
                transactions.add(transaction.toString());
                transaction = new StringJoiner(" ");
            }
        }
        transactions.add(transaction.toString());
        return count;
    }
}

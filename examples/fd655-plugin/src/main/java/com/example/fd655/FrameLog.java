package com.example.fd655;

import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Frames;
import dev.segwire.spi.Setting;
import dev.segwire.spi.Transport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** A transport of whole frames. It appends each update to a file, as a line such as {@code 66 00 | 68 3f | 48 41}. */
public final class FrameLog implements Transport {
    private static final Setting<String> FILE =
            Setting.text("frame-log.file", "the file to append to").required();

    @Override
    public String id() {
        return "frame-log";
    }

    @Override
    public String description() {
        return "Writes the frames to a file";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FILE);
    }

    @Override
    public Bus open(Connection connection) {
        return new Log(connection.settings().path(FILE));
    }

    private record Log(Path file) implements Bus {
        @Override
        public void write(List<Frames> lanes) {
            try {
                Files.writeString(file, lanes.get(0) + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new DeviceException(
                        Reason.IO, file.toString(), "it cannot be written: " + e, "Check frame-log.file", e);
            }
        }

        @Override
        public int read(int lane, int command) {
            throw new DeviceException(
                    Reason.UNSUPPORTED, file.toString(), "A file has no keys", "Choose a transport with wires");
        }

        @Override
        public void close() {
            // The file is open only during a write.
        }
    }
}

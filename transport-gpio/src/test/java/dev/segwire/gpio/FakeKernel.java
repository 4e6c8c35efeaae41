package dev.segwire.gpio;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segwire.gpio.internal.device.Board;
import dev.segwire.gpio.sys.Memory;
import dev.segwire.gpio.sys.SystemCalls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A kernel's table of files. The fakes take their numbers from the kernel's headers, not from the code under test. */
final class FakeKernel implements SystemCalls {
    static final int EPERM = 1;
    static final int ENOENT = 2;
    static final int EIO = 5;
    static final int EBADF = 9;
    static final int EAGAIN = 11;
    static final int EACCES = 13;
    static final int EBUSY = 16;
    static final int ENODEV = 19;
    static final int EINVAL = 22;
    static final int ENOTTY = 25;

    final Map<Integer, File> open = new HashMap<>();
    final Map<String, Integer> refusals = new HashMap<>();
    int word = 8;
    int calls;
    int openFlags;

    /** The number of the one call that is to fail with EIO. */
    int failingCall = -1;

    private final Path root;
    private final Map<String, File> files = new HashMap<>();
    private final Map<Lock, Integer> locks = new HashMap<>();
    private final TreeMap<Long, ByteBuffer> memory = new TreeMap<>();
    private int nextFd = 3;

    FakeKernel(Path root) {
        this.root = root;
    }

    Board board() {
        return board("Linux", "aarch64");
    }

    Board board(String system, String processor) {
        return new Board(system, processor, root) {
            @Override
            protected SystemCalls load() {
                return FakeKernel.this;
            }
        };
    }

    Path path(String name) {
        return root.resolve("dev").resolve(name);
    }

    <F extends File> F add(String name, F file) {
        write("dev/" + name, "");
        files.put(path(name).toString(), file);
        return file;
    }

    /** Takes a device out of {@code /dev}. Those who have it open keep it. */
    void remove(String name) throws IOException {
        Files.delete(path(name));
        files.remove(path(name).toString());
    }

    void write(String fromRoot, String text) {
        try {
            Files.createDirectories(root.resolve(fromRoot).getParent());
            Files.writeString(root.resolve(fromRoot), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int install(File file) {
        open.put(nextFd, file);
        return nextFd++;
    }

    /** The pointer or C long in a struct. */
    long wordAt(ByteBuffer struct, int offset) {
        return word == 8 ? struct.getLong(offset) : struct.getInt(offset);
    }

    /** The program's memory at an address. */
    ByteBuffer follow(long address, int length) {
        Map.Entry<Long, ByteBuffer> block = Objects.requireNonNull(memory.floorEntry(address), "a wild pointer");
        return block.getValue().slice((int) (address - block.getKey()), length).order(ByteOrder.nativeOrder());
    }

    static void putString(ByteBuffer bytes, int at, String text) {
        bytes.put(at, new byte[32]).put(at, text.getBytes(UTF_8));
    }

    @Override
    public int word() {
        return word;
    }

    @Override
    public Memory allocate(int size) {
        Memory block = new Memory(ByteBuffer.allocate(size), 0x10000L * (memory.size() + 1));
        memory.put(block.address(), block.bytes());
        return block;
    }

    @Override
    public int open(Memory path, int flags) {
        String name = path.string(0, path.bytes().capacity());
        openFlags = flags;
        if (fails()) {
            return -EIO;
        }
        if (refusals.containsKey(name)) {
            return -refusals.get(name);
        }
        return files.containsKey(name) ? install(files.get(name)) : -ENOENT;
    }

    @Override
    public int ioctl(int fd, int request, Memory argument) {
        return fails() ? -EIO : open.containsKey(fd) ? open.get(fd).ioctl(request, argument) : -EBADF;
    }

    @Override
    public int ioctl(int fd, int request, int argument) {
        return fails() ? -EIO : open.containsKey(fd) ? open.get(fd).ioctl(request, argument) : -EBADF;
    }

    @Override
    public int fcntl(int fd, int command, Memory argument) {
        ByteBuffer flock = argument.bytes();
        if (command != 37 || flock.getShort(0) != 1 || wordAt(flock, 2 * word) != 1) {
            throw new AssertionError("not F_OFD_SETLK with F_WRLCK on one byte");
        }
        Lock lock = new Lock(Objects.requireNonNull(open.get(fd)), wordAt(flock, word));
        return fails() ? -EIO : locks.computeIfAbsent(lock, free -> fd) == fd ? 0 : -EAGAIN;
    }

    @Override
    public int close(int fd) {
        if (!open.containsKey(fd)) {
            throw new AssertionError("Descriptor " + fd + " was closed twice");
        }
        open.remove(fd).close();
        locks.values().removeIf(holder -> holder == fd);
        return 0;
    }

    @Override
    public String toString() {
        return "a fake";
    }

    private boolean fails() {
        return calls++ == failingCall;
    }

    private record Lock(File file, long at) {}

    /** By default, an ordinary file that must not be touched. */
    interface File {
        default int ioctl(int request, Memory argument) {
            return -ENOTTY;
        }

        default int ioctl(int request, int argument) {
            return -ENOTTY;
        }

        default void close() {}
    }
}

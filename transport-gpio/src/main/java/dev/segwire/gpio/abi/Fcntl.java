package dev.segwire.gpio.abi;

/** From {@code linux/fcntl.h}. */
public final class Fcntl {
    public static final int O_RDWR = 0x2;
    public static final int O_NOCTTY = 0x100;
    public static final int O_NONBLOCK = 0x800;
    public static final int O_CLOEXEC = 0x80000;

    public static final int F_OFD_SETLK = 37;
    public static final int F_WRLCK = 1;

    private Fcntl() {}

    public static final class Flock {
        public static final int L_TYPE = 0;

        private Flock() {}

        public static int size(int word) {
            return 4 * word;
        }

        public static int lStart(int word) {
            return word;
        }

        public static int lLen(int word) {
            return 2 * word;
        }
    }
}

package dev.segwire.internal.text;

import java.util.Arrays;

/** A growing list of ints that is reused, so that setting text allocates nothing. */
final class IntList {
    private static final int KEPT_CAPACITY = 4096;

    private int[] values = new int[64];
    private int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }

    int size() {
        return size;
    }

    /** How many values have a flag. */
    int count(int flag) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += (values[i] & flag) == 0 ? 0 : 1;
        }
        return count;
    }

    void dropTrailingZeros() {
        while (size > 0 && values[size - 1] == 0) {
            size--;
        }
    }

    /** Empties the list, and lets go of the memory that one huge text took. */
    void clear() {
        size = 0;
        if (values.length > KEPT_CAPACITY) {
            values = new int[KEPT_CAPACITY];
        }
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}

package dev.waylark.toolkit.internal.input;

import java.util.Arrays;

/** A few key or button codes, in the order added. Any int is a code. */
public final class CodeSet {
    /** More than Linux has, which bounds what a compositor can make us hold. */
    private static final int LARGEST = 1024;

    private int[] codes = new int[16];
    private int size;

    public boolean contains(int code) {
        return indexOf(code) >= 0;
    }

    /** Tells whether the code is new. */
    public boolean add(int code) {
        if (size == LARGEST || contains(code)) {
            return false;
        }
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, 2 * size);
        }
        codes[size++] = code;
        return true;
    }

    public void addAll(CodeSet other) {
        for (int i = 0; i < other.size; i++) {
            add(other.codes[i]);
        }
    }

    /** Tells whether the code was there. */
    public boolean remove(int code) {
        int index = indexOf(code);
        if (index >= 0) {
            size--;
            System.arraycopy(codes, index + 1, codes, index, size - index);
        }
        return index >= 0;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int last() {
        return codes[size - 1];
    }

    public void clear() {
        size = 0;
    }

    private int indexOf(int code) {
        for (int i = 0; i < size; i++) {
            if (codes[i] == code) {
                return i;
            }
        }
        return -1;
    }
}

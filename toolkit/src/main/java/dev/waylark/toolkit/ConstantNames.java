package dev.waylark.toolkit;

import java.lang.reflect.Field;

/** Reads names off the constants themselves, so that there is no second table to keep in step. */
final class ConstantNames {
    private ConstantNames() {}

    static String of(Class<?> constants, int value) {
        try {
            for (Field field : constants.getFields()) {
                if (field.getInt(null) == value) {
                    return field.getName();
                }
            }
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(constants.getName(), impossible);
        }
        return "#" + Integer.toUnsignedString(value);
    }
}

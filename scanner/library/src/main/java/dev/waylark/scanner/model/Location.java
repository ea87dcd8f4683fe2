package dev.waylark.scanner.model;

/** A place in a file. Lines and columns count from 1. */
public record Location(String file, int line, int column) {
    /** Returns the file's name without its folder and extension. */
    public String fileStem() {
        String name = file.substring(file.lastIndexOf('/') + 1);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}

# shellcheck shell=bash
# Prints a checksum for every input of jextract and every file that it wrote. Run from the project's root.
checksums() {
    find jextract/bindings jextract/regenerate generated {server,testing}/generated -type f ! -name SHA256SUMS -print0 |
        LC_ALL=C sort -z | xargs -0 sha256sum
}

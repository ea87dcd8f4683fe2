package dev.waylark.scanner.model;

import java.util.List;

/** The copyright lines of a file, and its SPDX licence identifier, which is empty if unknown. */
public record Copyright(List<String> holders, String license) {}

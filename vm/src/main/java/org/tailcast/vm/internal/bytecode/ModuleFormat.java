package org.tailcast.vm.internal.bytecode;

import java.util.zip.CRC32;

/** The frame of a {@code .gbc} file, which docs/implementers/bytecode.md describes byte by byte. */
final class ModuleFormat {
  /** The first byte is no text, so that no source file is taken for bytecode. */
  static final int MAGIC = 0x89 << 24 | 'G' << 16 | 'B' << 8 | 'C';

  static final int HEADER_BYTES = Integer.BYTES + Short.BYTES;
  static final int CHECKSUM_BYTES = Integer.BYTES;

  static final int INT_CONSTANT = 0;
  static final int FLOAT_CONSTANT = 1;
  static final int TEXT_CONSTANT = 2;
  static final int DATA_CONSTANT = 3;
  static final int LABELS_CONSTANT = 4;

  // The flags of a label.
  static final int WRITTEN_LABEL = 1;
  static final int WRITTEN_TARGET = 2;

  private ModuleFormat() {}

  static int checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }
}

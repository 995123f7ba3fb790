package dev.crosslist.index.store;

import java.nio.ByteBuffer;

/** Reads what an {@link IndexOutput} wrote, in the same order. The caller verifies the bytes. */
public final class IndexInput {
  private final ByteBuffer in;

  public IndexInput(byte[] bytes) {
    this.in = IndexOutput.view(bytes);
  }

  public int readInt() {
    return in.getInt();
  }

  public byte[] readBytes() {
    byte[] values = new byte[readInt()];
    in.get(values);
    return values;
  }

  public int[] readInts() {
    int[] values = new int[readInt()];
    in.asIntBuffer().get(values);
    in.position(in.position() + values.length * Integer.BYTES);
    return values;
  }

  public long[] readLongs() {
    long[] values = new long[readInt()];
    in.asLongBuffer().get(values);
    in.position(in.position() + values.length * Long.BYTES);
    return values;
  }
}

package dev.crosslist.index.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes ints and arrays for an {@link IndexInput}: little-endian, each array after its length. */
public final class IndexOutput {
  private final OutputStream out;

  public IndexOutput(OutputStream out) {
    this.out = out;
  }

  public void write(int value) throws IOException {
    byte[] bytes = new byte[Integer.BYTES];
    view(bytes).putInt(value);
    out.write(bytes);
  }

  public void write(byte[] values) throws IOException {
    write(values.length);
    out.write(values);
  }

  public void write(int[] values) throws IOException {
    byte[] bytes = new byte[Math.multiplyExact(values.length, Integer.BYTES)];
    view(bytes).asIntBuffer().put(values);
    write(values.length);
    out.write(bytes);
  }

  public void write(long[] values) throws IOException {
    byte[] bytes = new byte[Math.multiplyExact(values.length, Long.BYTES)];
    view(bytes).asLongBuffer().put(values);
    write(values.length);
    out.write(bytes);
  }

  static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}

package org.hinfmin.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Recodes text as UTF-8, so that one scanner serves every encoding. */
final class Utf8Stream extends InputStream {
  private final Reader reader;
  private final char[] characters = new char[1 << 13];
  private ByteBuffer pending = ByteBuffer.allocate(0);

  Utf8Stream(InputStream in, Charset charset) {
    reader = new InputStreamReader(in, charset);
  }

  @Override
  public int read() throws IOException {
    return refill() ? Byte.toUnsignedInt(pending.get()) : -1;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    if (!refill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(bytes, from, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private boolean refill() throws IOException {
    if (!pending.hasRemaining()) {
      pending =
          StandardCharsets.UTF_8.encode(
              CharBuffer.wrap(characters, 0, Math.max(0, reader.read(characters))));
    }
    return pending.hasRemaining();
  }
}

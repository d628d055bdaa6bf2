package gooseberry.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;

/** Text as UTF-8 without a byte-order mark, whether it was saved as UTF-8 or as UTF-16. */
public final class Utf8 {
  private Utf8() {}

  /** Looks at the first bytes of {@code source} and returns a stream of its text. */
  public static InputStream of(InputStream source) throws IOException {
    byte[] head = new byte[3];
    int length = source.readNBytes(head, 0, head.length);
    // A terminal signals its end only once, so a source that has ended is not read again.
    PushbackInputStream bytes =
        new PushbackInputStream(
            length < head.length ? InputStream.nullInputStream() : source, head.length);
    int pair = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    boolean wideMark = pair == 0xFFFE || pair == 0xFEFF;
    int mark = wideMark ? 2 : pair == 0xEFBB && head[2] == (byte) 0xBF ? 3 : 0;
    bytes.unread(head, mark, length - mark);
    if (wideMark || (length > 1 && (head[0] == 0) != (head[1] == 0))) {
      boolean bigEndian = pair == 0xFEFF || head[0] == 0;
      return Encoder.of(new InputStreamReader(bytes, bigEndian ? UTF_16BE : UTF_16LE));
    }
    return bytes;
  }

  /** Characters as UTF-8. A surrogate pair cut by the buffer becomes "??": no number either way. */
  private static final class Encoder extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 13];
    private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

    private Encoder(Reader reader) {
      this.reader = reader;
    }

    static InputStream of(Reader reader) {
      return new Encoder(reader);
    }

    @Override
    public int read() throws IOException {
      return piece().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return piece().read(into, offset, length);
    }

    private InputStream piece() throws IOException {
      if (piece.available() == 0) {
        String text = new String(chars, 0, Math.max(0, reader.read(chars)));
        piece = new ByteArrayInputStream(text.getBytes(UTF_8));
      }
      return piece;
    }
  }
}

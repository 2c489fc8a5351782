package org.tubeworks.model.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a file, in whichever encoding it was saved.
 *
 * @param text without a byte-order mark
 * @param assumed whether nothing marked the encoding, so that Windows-1252 was taken
 */
public record DecodedText(String text, boolean assumed) {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  /** Goes by a byte-order mark or zero bytes, then by an XML declaration, then tries UTF-8. */
  public static DecodedText of(byte[] bytes) {
    return of(bytes, null);
  }

  /** The same, with the code page to use for a file that is not Unicode; null if unknown. */
  public static DecodedText of(byte[] bytes, Charset codePage) {
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    Charset marked = marked(head);
    if (marked != null) {
      String text = new String(bytes, marked);
      if (marked.equals(StandardCharsets.UTF_8) && strictly(bytes, marked).isEmpty()) {
        return of(Arrays.copyOfRange(bytes, 3, bytes.length), codePage);
      }
      return new DecodedText(text.replaceFirst("^\ufeff+", ""), false);
    }
    // An editor that converts a file to UTF-8 leaves its declaration alone, and text in a code page
    // is next to never valid UTF-8.
    return strictly(bytes, StandardCharsets.UTF_8)
        .or(
            () ->
                Optional.ofNullable(codePage)
                    .or(() -> declared(head))
                    .flatMap(c -> strictly(bytes, c)))
        .map(text -> new DecodedText(text, false))
        .orElseGet(() -> new DecodedText(new String(bytes, WESTERN), true));
  }

  private static Charset marked(String head) {
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      return StandardCharsets.UTF_8;
    }
    if (head.startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\u00ff\u00fe") || head.matches("(?s)[^\0]\0[^\0]\0.*")) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("\u00fe\u00ff") || head.matches("(?s)\0[^\0]\0[^\0].*")) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static Optional<Charset> declared(String head) {
    Matcher declared = DECLARED.matcher(head);
    if (!declared.lookingAt()
        || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
        || !Charset.isSupported(declared.group(1))) {
      return Optional.empty();
    }
    return Optional.of(Charset.forName(declared.group(1)));
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}

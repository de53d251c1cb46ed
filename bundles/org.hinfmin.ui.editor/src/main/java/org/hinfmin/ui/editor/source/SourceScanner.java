package org.hinfmin.ui.editor.source;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;

/** Cuts whole lines of a model file into comments, keys, numbers, quoted text and the rest. */
final class SourceScanner implements ITokenScanner {
  private static final Pattern TOKEN =
      Pattern.compile(
          "((?<!\\S)#.*)|([\\p{L}_][\\p{L}\\p{N}_-]*(?=:(?:\\s|$)))|(\\d[\\d.]*(?:[eEdD][+-]?\\d+)?(?:[ij]\\b)?)|(\"[^\"\\n"
              + "]*\")|[\\p{L}_][\\p{L}\\p{N}_]*|(?s:.)");
  private static final List<RGB> LIGHT =
      List.of(
          new RGB(0x5E, 0x7A, 0x5E),
          new RGB(0x0B, 0x5C, 0xAD),
          new RGB(0xA8, 0x55, 0x00),
          new RGB(0x0F, 0x7B, 0x58));
  private static final List<RGB> DARK =
      List.of(
          new RGB(0x93, 0xA8, 0x93),
          new RGB(0x8F, 0xC7, 0xFF),
          new RGB(0xF2, 0xB0, 0x5E),
          new RGB(0x6E, 0xD6, 0xB0));

  private final BooleanSupplier dark;
  private List<RGB> colours = LIGHT;
  private Matcher matcher = TOKEN.matcher("");
  private int offset;

  SourceScanner(BooleanSupplier dark) {
    this.dark = dark;
  }

  @Override
  public void setRange(IDocument document, int from, int length) {
    offset = from;
    colours = dark.getAsBoolean() ? DARK : LIGHT;
    matcher = TOKEN.matcher(document.get().substring(from, from + length));
  }

  @Override
  public IToken nextToken() {
    if (!matcher.find()) {
      return Token.EOF;
    }
    return new Token(
        IntStream.range(0, colours.size())
            .filter(kind -> matcher.group(kind + 1) != null)
            .mapToObj(kind -> new TextAttribute(new Color(colours.get(kind))))
            .findFirst()
            .orElse(null));
  }

  @Override
  public int getTokenOffset() {
    return offset + matcher.start();
  }

  @Override
  public int getTokenLength() {
    return matcher.end() - matcher.start();
  }
}

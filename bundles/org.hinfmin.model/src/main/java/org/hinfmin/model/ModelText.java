package org.hinfmin.model;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.hinfmin.model.internal.Form;
import org.hinfmin.model.internal.YamlValue;
import org.hinfmin.model.internal.equation.MathFunction;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * Turns the bytes of a model file into text and nodes, so that the reader and the editors agree.
 */
public final class ModelText {
  /** The keys at the top of a model file, in their usual order. */
  public static final List<String> SECTIONS =
      List.of(
          "format",
          "name",
          "parameters",
          "matrices",
          "system",
          "structure",
          AttachedPart.SECTION,
          "plant",
          FeedbackLoop.SECTION,
          "controller",
          "goals",
          "constraints",
          "sample-time",
          "frequency-unit",
          "solver");

  private ModelText() {}

  /** The nodes of a text, or a {@link ModelFault}. */
  public static Node parse(String text) {
    return YamlValue.parse("", text).node();
  }

  /** The kind of a parsed model, if it has equations; a {@link ModelFault} if it has two kinds. */
  public static Optional<ModelKind> kind(Node root) {
    return Form.among(new YamlValue("", "", root).entries()).map(Form::kind);
  }

  /**
   * UTF-16 shows by its byte-order mark or zero bytes. What is no UTF-8 is taken as Windows-1252.
   */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      // A wrong guess garbles only names and comments, and so cannot change a number.
      return Charset.forName("windows-1252");
    }
  }

  /** The text, without byte-order marks and the Ctrl-Z with which DOS editors end a file. */
  public static String decode(byte[] bytes) {
    return new String(bytes, charset(bytes)).replace("\uFEFF", "").replace("\u001A", "");
  }

  /**
   * The bytes of a text in the encoding of a file, with its mark; in UTF-8 if that lacks a letter.
   */
  public static byte[] encodeLike(byte[] file, String text) {
    Charset charset = charset(file);
    String marked = (new String(file, charset).startsWith("\uFEFF") ? "\uFEFF" : "") + text;
    return marked.getBytes(
        charset.newEncoder().canEncode(marked) ? charset : StandardCharsets.UTF_8);
  }

  /** The functions that equations may use. */
  public static List<String> functions() {
    return MathFunction.names();
  }

  /**
   * The text as the YAML parser gets it. Lines keep their numbers, but a tab that indents becomes
   * four spaces.
   */
  public static String forParser(String text) {
    var plain = new StringBuilder(text.length());
    boolean indenting = true;
    for (int p = 0; p < text.length(); p++) {
      char next = text.charAt(p);
      boolean blank = next == ' ' || next == '\t' || next == '\u00a0' || next == '\u202f';
      plain.append(indenting && next == '\t' ? "   " : "").append(blank ? ' ' : next);
      indenting = next == '\n' || next == '\r' || (indenting && blank);
    }
    return plain.toString();
  }
}

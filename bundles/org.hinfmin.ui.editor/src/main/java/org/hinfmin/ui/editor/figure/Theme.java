package org.hinfmin.ui.editor.figure;

import org.eclipse.swt.graphics.Color;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.LoopSpec;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.edit.DesignEdits;

/** The diagram's colours, for a light or a dark background. */
public record Theme(boolean dark) {
  /** The kinds of node, each with the colour of its palette icon. */
  enum Kind {
    PARAMETER(0x2A8AD4),
    MATRIX(0x1FA579),
    TERM(0xE08A00),
    ATTACHMENT(0xB0623A),
    SLOT(0x8468C9),
    CONTROLLER(0xD1548C),
    GOAL(0x1C9AA8),
    CONSTRAINT(0x7A8594),
    LOOP(0x8468C9);

    private final int rgb;

    Kind(int rgb) {
      this.rgb = rgb;
    }

    static Kind of(Element element) {
      if (element instanceof ParameterSpec) {
        return PARAMETER;
      }
      if (element instanceof AttachmentSpec) {
        return ATTACHMENT;
      }
      if (DesignEdits.covers(element)) {
        return element instanceof GoalSpec ? GOAL : element instanceof LoopSpec ? LOOP : CONSTRAINT;
      }
      if (element instanceof MatrixSpec) {
        return MATRIX;
      }
      return element instanceof TermSpec ? TERM : element instanceof SlotSpec ? SLOT : CONTROLLER;
    }
  }

  public Color paper() {
    return colour(dark ? 0x26282B : 0xFFFFFF);
  }

  public Color ink() {
    return colour(dark ? 0xE8EAED : 0x1D2125);
  }

  public Color faint() {
    return colour(dark ? 0xA9AFB8 : 0x5E6670);
  }

  public Color selection() {
    return colour(dark ? 0x8FC7FF : 0x0B5CAD);
  }

  public Color error() {
    return colour(dark ? 0xFF7B6B : 0xC9301C);
  }

  Color line(Kind kind) {
    return colour(kind.rgb);
  }

  Color fill(Kind kind) {
    Color paper = paper();
    Color line = line(kind);
    double share = dark ? 0.2 : 0.1;
    return new Color(
        mix(paper.getRed(), line.getRed(), share),
        mix(paper.getGreen(), line.getGreen(), share),
        mix(paper.getBlue(), line.getBlue(), share));
  }

  private static int mix(int base, int tint, double share) {
    return (int) (base + (tint - base) * share);
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }
}

package org.hinfmin.ui.editor.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.edit.Caption;
import org.hinfmin.model.emf.edit.DesignEdits;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.ui.shared.MatrixFacts;

/** A node: a rounded box with its caption, and a dot from which links are drawn. */
public final class NodeFigure {
  private static final int PADDING = 8;
  private static final int PICTURE = 32;
  private static final int NARROWEST = 104;
  private static final int WIDEST_TEXT = 280;
  private static final int PORT = 5;
  private static final int LONGEST_TITLE = 1500;

  private final Element element;
  private final String key;
  private final Caption caption;
  private final Optional<MatrixFacts> picture;
  private final String fault;
  private final List<String> lines = new ArrayList<>();
  private final Rectangle bounds;
  private final int lineHeight;

  NodeFigure(
      Element element,
      String key,
      Caption caption,
      Optional<MatrixFacts> picture,
      String fault,
      GC graphics) {
    this.picture = picture;
    this.element = element;
    this.key = key;
    this.caption = caption;
    this.fault = fault;
    graphics.setFont(JFaceResources.getDefaultFont());
    int width = graphics.textExtent(caption.detail()).x;
    graphics.setFont(bold());
    wrap(caption.title(), graphics);
    lineHeight = graphics.textExtent("Ag").y;
    width = lines.stream().mapToInt(line -> graphics.textExtent(line).x).reduce(width, Math::max);
    // A slot keeps room for its size, which is known only once its files have been read.
    int rows =
        lines.size() + (caption.detail().isEmpty() && !(element instanceof SlotSpec) ? 0 : 1);
    bounds =
        new Rectangle(
            0,
            0,
            Math.max(NARROWEST, indent() + width + 2 * PADDING),
            rows * lineHeight + 3 * PADDING / 2);
  }

  private void wrap(String title, GC graphics) {
    String line = "";
    for (String piece :
        pieces(
            title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + " ..." : title,
            graphics)) {
      if (!line.isEmpty() && graphics.textExtent(line + piece).x > WIDEST_TEXT) {
        lines.add(line);
        line = "  ";
      }
      line += piece;
    }
    lines.add(line);
  }

  /**
   * Cuts before signs, between brackets and after the commas of an inline matrix, but in round
   * brackets only if they fill a line.
   */
  private static List<String> pieces(String title, GC graphics) {
    var pieces = new ArrayList<String>();
    var whole = new ArrayList<String>();
    int depth = 0;
    for (String part : title.split("(?= [-+\u00d7] )|(?<=\\))(?=[*/]\\()|(?<=,)", -1)) {
      whole.add(part);
      depth += part.chars().map(sign -> sign == '(' ? 1 : sign == ')' ? -1 : 0).sum();
      if (depth <= 0) {
        String joined = String.join("", whole);
        pieces.addAll(graphics.textExtent(joined).x > WIDEST_TEXT ? whole : List.of(joined));
        whole.clear();
      }
    }
    pieces.addAll(whole);
    return pieces;
  }

  /**
   * Room for a picture is kept from the start, so that nodes do not jump when their file is read.
   */
  private int indent() {
    return element instanceof MatrixSpec matrix && MatrixText.isInFile(matrix.getSource())
        ? PICTURE + 2 * PADDING
        : 3 * PADDING / 2;
  }

  private static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  public Element element() {
    return element;
  }

  public String key() {
    return key;
  }

  /** Empty if there is none. */
  public String fault() {
    return fault;
  }

  public Rectangle bounds() {
    return bounds;
  }

  public Point centre() {
    return new Point(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
  }

  public void moveTo(Point place) {
    bounds.x = place.x;
    bounds.y = place.y;
  }

  public Point outlet() {
    return new Point(bounds.x + bounds.width, centre().y);
  }

  Point inlet() {
    return new Point(bounds.x, centre().y);
  }

  public boolean hasOutletAt(Point point) {
    return hasOutlet() && Math.hypot(point.x - outlet().x, point.y - outlet().y) <= 2 * PORT;
  }

  private boolean hasOutlet() {
    return Edits.isDeletable(element) && !DesignEdits.covers(element);
  }

  void paint(GC graphics, Theme theme, boolean selected) {
    Theme.Kind kind = Theme.Kind.of(element);
    int corner = element instanceof ParameterSpec ? 4 * PADDING : PADDING;
    graphics.setBackground(theme.fill(kind));
    graphics.fillRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, corner, corner);
    graphics.setForeground(
        !fault.isEmpty() ? theme.error() : selected ? theme.selection() : theme.line(kind));
    graphics.setLineWidth(selected ? 3 : fault.isEmpty() ? 1 : 2);
    graphics.setLineStyle(caption.pending() ? SWT.LINE_DASH : SWT.LINE_SOLID);
    graphics.drawRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, corner, corner);
    graphics.setLineStyle(SWT.LINE_SOLID);
    graphics.setLineWidth(1);
    paintText(graphics, theme);
    graphics.setForeground(theme.line(kind));
    picture.ifPresent(
        facts -> facts.draw(graphics, bounds.x + PADDING, centre().y - PICTURE / 2, PICTURE));
    if (hasOutlet()) {
      graphics.setBackground(theme.line(kind));
      graphics.fillOval(outlet().x - PORT, outlet().y - PORT, 2 * PORT, 2 * PORT);
    }
    if (!fault.isEmpty()) {
      graphics.setBackground(theme.error());
      graphics.fillOval(bounds.x - PADDING, bounds.y - PADDING, 2 * PADDING, 2 * PADDING);
      graphics.setBackground(theme.paper());
      graphics.fillRectangle(bounds.x - 1, bounds.y - 5, 2, 6);
      graphics.fillRectangle(bounds.x - 1, bounds.y + 3, 2, 2);
    }
  }

  private void paintText(GC graphics, Theme theme) {
    int y = bounds.y + 3 * PADDING / 4;
    graphics.setFont(bold());
    graphics.setForeground(theme.ink());
    for (String line : lines) {
      graphics.drawText(line, bounds.x + indent(), y, true);
      y += lineHeight;
    }
    graphics.setFont(JFaceResources.getDefaultFont());
    graphics.setForeground(theme.faint());
    graphics.drawText(caption.detail(), bounds.x + indent(), y, true);
  }
}

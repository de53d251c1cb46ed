package org.hinfmin.ui.help;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.hinfmin.ui.shared.Parts;

/** One page of the manual, as a column of widgets that wrap to the width of their scroller. */
final class ManualPage {
  private static final int MARGIN = 16;
  private static final Color LIGHT_PAPER = new Color(0xFF, 0xFF, 0xFF);
  private static final Color DARK_PAPER = new Color(0x26, 0x28, 0x2B);
  private static final Color RULE = new Color(0xA9, 0xAF, 0xB8);
  private static final int SCROLL_STEP = 40;

  /** A table's columns share its width by their longest texts, counted up to so many letters. */
  private static final int WIDEST_CELL = 60;

  private final ScrolledComposite scroller;
  private final Composite sheet;
  private final URI place;
  private final Consumer<URI> follow;
  private final Map<String, Control> anchors = new HashMap<>();

  /** What each table and picture does to fit a width. */
  private final List<IntConsumer> fitters = new ArrayList<>();

  ManualPage(ScrolledComposite scroller, Node document, URI place, Consumer<URI> follow) {
    this.scroller = scroller;
    this.place = place;
    this.follow = follow;
    sheet = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, MARGIN / 2).applyTo(sheet);
    children(document).forEach(block -> add(sheet, block));
    colour(sheet, Parts.isDark(scroller));
    scroller.setContent(sheet);
    scroller.getVerticalBar().setIncrement(SCROLL_STEP);
    Listener resized = event -> fit();
    scroller.addListener(SWT.Resize, resized);
    sheet.addListener(SWT.Dispose, event -> scroller.removeListener(SWT.Resize, resized));
    fit();
  }

  /** Themes give texts and their panels different backgrounds. */
  private static void colour(Control control, boolean dark) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    boolean rule = control instanceof Label && (control.getStyle() & SWT.SEPARATOR) != 0;
    control.setBackground(rule ? RULE : dark ? DARK_PAPER : LIGHT_PAPER);
    control.setForeground(dark ? LIGHT_PAPER : DARK_PAPER);
    if (control instanceof Composite panel) {
      Arrays.stream(panel.getChildren()).forEach(child -> colour(child, dark));
    }
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  private void fit() {
    int width = scroller.getClientArea().width;
    if (width > 4 * MARGIN) {
      fitters.forEach(fitter -> fitter.accept(width - 2 * MARGIN));
      sheet.setSize(width, sheet.computeSize(width, SWT.DEFAULT).y);
      sheet.layout(true, true);
    }
  }

  /** Scrolls to a heading, or to the top if there is none of this name. */
  void reveal(String anchor) {
    scroller.setOrigin(
        0, Optional.ofNullable(anchors.get(anchor)).map(at -> at.getLocation().y).orElse(0));
  }

  private void add(Composite parent, Node block) {
    if (block instanceof Heading heading) {
      var title = new Label(parent, SWT.WRAP);
      title.setText(Spans.plain(heading).replace("&", "&&"));
      title.setFont(
          heading.getLevel() == 1
              ? JFaceResources.getHeaderFont()
              : JFaceResources.getBannerFont());
      wrapping().indent(0, heading.getLevel() == 1 ? 0 : MARGIN / 2).applyTo(title);
      anchors.put(
          Spans.plain(heading)
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N} -]", "")
              .replace(' ', '-'),
          title);
    } else if (block instanceof ListBlock list) {
      addList(parent, list);
    } else if (block instanceof TableBlock) {
      addTable(parent, block);
    } else if (block instanceof FencedCodeBlock code) {
      addCode(parent, code.getLiteral());
    } else if (block instanceof IndentedCodeBlock code) {
      addCode(parent, code.getLiteral());
    } else if (block.getFirstChild() instanceof org.commonmark.node.Image image) {
      Manual.read(place.resolve(image.getDestination()))
          .ifPresent(bytes -> addPicture(parent, bytes));
    } else {
      wrapping().applyTo(paragraph(parent, block));
    }
  }

  private static GridDataFactory wrapping() {
    return GridDataFactory.fillDefaults().grab(true, false).hint(MARGIN, SWT.DEFAULT);
  }

  private static StyledText text(Composite parent, String content) {
    var text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setText(content);
    text.setCaret(null);

    return text;
  }

  private StyledText paragraph(Composite parent, Node block) {
    var spans = new Spans(block, place);
    StyledText text = text(parent, spans.text());
    text.setStyleRanges(spans.styles());
    text.addListener(SWT.MouseUp, event -> target(text, event).ifPresent(follow));
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                target(text, event).isPresent()
                    ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    return text;
  }

  private static Optional<URI> target(StyledText text, Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    return offset < 0 || offset >= text.getCharCount()
        ? Optional.empty()
        : Optional.ofNullable(text.getStyleRangeAtOffset(offset)).map(style -> (URI) style.data);
  }

  private static void addCode(Composite parent, String code) {
    StyledText text = text(parent, code.stripTrailing());
    text.setFont(JFaceResources.getTextFont());
    wrapping().indent(MARGIN, 0).applyTo(text);
  }

  private void addList(Composite parent, ListBlock list) {
    var rows = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(rows);
    wrapping().applyTo(rows);
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : children(list)) {
      var marker = new Label(rows, SWT.NONE);
      marker.setText(list instanceof OrderedList ? number++ + "." : "\u2022");
      GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(marker);
      var body = new Composite(rows, SWT.NONE);
      GridLayoutFactory.fillDefaults().applyTo(body);
      wrapping().applyTo(body);
      children(item).forEach(block -> add(body, block));
    }
  }

  private void addTable(Composite parent, Node table) {
    List<List<Node>> rows =
        children(table).stream()
            .flatMap(part -> children(part).stream())
            .map(ManualPage::children)
            .toList();
    int[] letters = new int[rows.get(0).size()];
    Arrays.setAll(
        letters,
        j ->
            MARGIN / 2
                + Math.min(
                    WIDEST_CELL,
                    rows.stream()
                        .mapToInt(row -> Spans.plain(row.get(j)).length())
                        .max()
                        .orElse(0)));
    var grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(letters.length)
        .spacing(MARGIN / 2, 3)
        .applyTo(grid);
    for (List<Node> row : rows) {
      for (int j = 0; j < letters.length; j++) {
        StyledText cell = paragraph(grid, row.get(j));
        if (row.equals(rows.get(0))) {
          cell.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
        double share = (double) letters[j] / Arrays.stream(letters).sum();
        fitters.add(
            width ->
                GridDataFactory.fillDefaults()
                    .hint((int) (share * (width - MARGIN * letters.length)), SWT.DEFAULT)
                    .applyTo(cell));
      }
      GridDataFactory.fillDefaults()
          .span(letters.length, 1)
          .hint(SWT.DEFAULT, 1)
          .applyTo(new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL));
    }
  }

  private void addPicture(Composite parent, byte[] png) {
    var data = new ImageData(new ByteArrayInputStream(png));
    var image = new Image(parent.getDisplay(), data);
    var canvas = new Canvas(parent, SWT.NONE);
    canvas.addListener(SWT.Dispose, event -> image.dispose());
    canvas.addPaintListener(
        event -> {
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(
              image, 0, 0, data.width, data.height, 0, 0, canvas.getSize().x, canvas.getSize().y);
        });
    fitters.add(
        width -> {
          int shown = Math.min(data.width, width - MARGIN);
          GridDataFactory.swtDefaults()
              .hint(shown, shown * data.height / data.width)
              .applyTo(canvas);
        });
  }
}

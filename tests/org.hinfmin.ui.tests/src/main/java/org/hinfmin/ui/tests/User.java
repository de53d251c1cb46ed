package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Works the workbench with real X events from xdotool. Widgets are only asked where they are. */
final class User {
  private static final Display DISPLAY = PlatformUI.getWorkbench().getDisplay();
  private static final int PATIENCE_SECONDS = 60;
  private static final int PAUSE_MILLISECONDS = 120;

  private User() {}

  static <T> T ask(Supplier<T> question) {
    return DISPLAY.syncCall(question::get);
  }

  /** Waits until a question, asked on the UI thread, has an answer. */
  static <T> T await(String what, Supplier<Optional<T>> question) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    Optional<T> answer = ask(question);
    for (; answer.isEmpty() && System.nanoTime() < deadline; answer = ask(question)) {
      pause();
    }
    return answer.orElseGet(
        () ->
            fail(
                "waited in vain for "
                    + what
                    + "; the screen says "
                    + ask(
                        () ->
                            widgets().map(User::textOf).filter(text -> !text.isEmpty()).toList())));
  }

  static void awaitThat(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
  }

  /** Waits for a visible widget of the active window whose text holds these words. */
  static Widget see(String words) {
    return await(
        "'" + words + "'",
        () -> widgets().filter(widget -> textOf(widget).contains(words)).findFirst());
  }

  static boolean sees(String words) {
    return ask(() -> widgets().anyMatch(widget -> textOf(widget).contains(words)));
  }

  /** Picks an item of the drop-down list that has it, with the arrow keys. */
  static void choose(String item) {
    Combo list =
        await(
            "a list with " + item,
            () ->
                widgets()
                    .filter(Combo.class::isInstance)
                    .map(Combo.class::cast)
                    .filter(combo -> combo.indexOf(item) >= 0)
                    .findFirst());
    ask(list::setFocus);
    int steps = ask(() -> list.indexOf(item) - list.getSelectionIndex());
    IntStream.range(0, Math.abs(steps)).forEach(step -> key(steps > 0 ? "Down" : "Up"));
    awaitThat(item + " to be chosen", () -> list.getText().equals(item));
  }

  /** Answers the desktop's file dialog, which is no widget of ours. */
  static void saveAs(Path file) {
    answer("Export", file);
  }

  static void answer(String title, Path file) {
    xdotool(
        "search",
        "--sync",
        "--onlyvisible",
        "--name",
        "^" + title + "$",
        "windowactivate",
        "--sync");
    key(title.startsWith("Open") ? "ctrl+l" : "ctrl+a");
    type(file.toString());
    pause();
    pause();
    key("Return");
  }

  /** The visible widgets of one kind. */
  static <T> List<T> all(Class<T> kind) {
    return ask(() -> widgets().filter(kind::isInstance).map(kind::cast).toList());
  }

  /** Gives the focus to a button, which may be scrolled out of sight. */
  static void reach(String text) {
    Button button = (Button) see(text);
    ask(button::setFocus);
  }

  static Rectangle placeOf(Control control) {
    return ask(() -> DISPLAY.map(control.getParent(), null, control.getBounds()));
  }

  /** Clicks the value beside a name in Properties. */
  static void openProperty(String name) {
    click(
        await(
            name + " in Properties",
            () ->
                widgets()
                    .filter(Tree.class::isInstance)
                    .flatMap(tree -> Arrays.stream(((Tree) tree).getItems()))
                    .filter(item -> item.getText().equals(name))
                    .map(item -> DISPLAY.map(item.getParent(), null, item.getBounds(1)))
                    .findFirst()));
  }

  static void point(int x, int y) {
    xdotool("mousemove", x, y);
  }

  /** Clicks the enabled button, tool or tab with exactly this text. */
  static void press(String text) {
    click(
        await(
            "'" + text + "' to press",
            () ->
                widgets()
                    .filter(widget -> textOf(widget).equals(text))
                    .flatMap(User::bounds)
                    .findFirst()));
  }

  static void click(Rectangle area) {
    xdotool("mousemove", area.x + area.width / 2, area.y + area.height / 2, "click", 1);
  }

  /** Drags from the middle of one area's right edge to the middle of another. */
  static void drag(Rectangle from, Rectangle to) {
    xdotool("mousemove", from.x + from.width, from.y + from.height / 2, "mousedown", 1);
    xdotool("mousemove", to.x, to.y);
    xdotool("mousemove", to.x + to.width / 2, to.y + to.height / 2);
    xdotool("mouseup", 1);
  }

  /** Types into the text field that has, or is about to get, the focus. */
  static void fill(String text) {
    awaitThat("a text field", () -> DISPLAY.getFocusControl() instanceof Text);
    type(text);
  }

  static void enter(String text) {
    fill(text);
    key("Return");
  }

  /** A dialog that one failed test left open would fail all the others. */
  static void dismissDialogs() {
    DISPLAY.syncExec(
        () ->
            Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().getShells())
                .filter(shell -> !shell.isDisposed() && shell.isVisible())
                .forEach(Shell::close));
  }

  static void type(String text) {
    xdotool("type", "--", text);
  }

  static void key(String keys) {
    xdotool("key", keys);
  }

  static void awaitMainWindow() {
    awaitThat(
        "the main window",
        () -> {
          Shell main = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
          return main.equals(DISPLAY.getActiveShell())
              && Arrays.stream(main.getShells()).noneMatch(Shell::isVisible);
        });
    pause();
  }

  private static void xdotool(Object... arguments) {
    try {
      List<String> command =
          Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments).map(String::valueOf))
              .toList();
      assertEquals(0, new ProcessBuilder(command).start().waitFor(), String.join(" ", command));
    } catch (IOException | InterruptedException e) {
      fail("these tests need xdotool and a display; releng/test provides both", e);
    }
    pause();
  }

  /** Lets the events arrive, and then waits until the UI thread has got round to us. */
  private static void pause() {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLISECONDS));
    DISPLAY.syncExec(() -> {});
  }

  private static Stream<Widget> widgets() {
    return Stream.ofNullable(DISPLAY.getActiveShell()).flatMap(User::within);
  }

  private static Stream<Widget> within(Control control) {
    if (!control.isVisible()) {
      return Stream.empty();
    }
    Widget[] items =
        control instanceof ToolBar bar
            ? bar.getItems()
            : control instanceof CTabFolder tabs
                ? tabs.getItems()
                : control instanceof Table table ? table.getItems() : new Widget[0];
    Stream<Widget> children =
        control instanceof Composite composite
            ? Arrays.stream(composite.getChildren()).flatMap(User::within)
            : Stream.empty();
    return Stream.of(Stream.<Widget>of(control), Arrays.stream(items), children)
        .flatMap(stream -> stream);
  }

  private static String textOf(Widget widget) {
    String text = "";
    if (widget instanceof Item item) {
      text = item.getText();
    } else if (widget instanceof Button button) {
      text = button.getText();
    } else if (widget instanceof Label label) {
      text = label.getText();
    } else if (widget instanceof CLabel label) {
      text = label.getText();
    } else if (widget instanceof Text field) {
      text = field.getText();
    } else if (widget instanceof StyledText source) {
      text = source.getText();
    }
    return Objects.requireNonNullElse(text, "").replace("&", "");
  }

  private static Stream<Rectangle> bounds(Widget widget) {
    if (widget instanceof ToolItem item) {
      return Stream.of(DISPLAY.map(item.getParent(), null, item.getBounds()));
    }
    if (widget instanceof CTabItem item) {
      return Stream.of(DISPLAY.map(item.getParent(), null, item.getBounds()));
    }
    return widget instanceof Button button && button.isEnabled()
        ? Stream.of(DISPLAY.map(button.getParent(), null, button.getBounds()))
        : Stream.empty();
  }
}

package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.junit.jupiter.api.Test;

/** Model files as other editors save them, and what earlier releases stored. */
class StoredFilesTest extends Scenario {
  @Test
  void aModelKeepsItsEncoding() throws Exception {
    IProject project = newProject("encodings", EMPTY_SYSTEM).getProject();
    int count = 0;
    for (String form :
        List.of(
            "UTF-8 \uFEFF", "UTF-16LE \uFEFF", "UTF-16BE \uFEFF", "UTF-16LE ", "windows-1252 ")) {
      String[] parts = form.split(" ", -1);
      String text = parts[1] + SMALL.replace("mine", "Dämpfer").replace("\n", "\r\n");
      IFile model = project.getFile(count++ + ".hinf");
      model.create(text.getBytes(parts[0]), IResource.NONE, null);
      open(model);
      User.click(node("parameters.k"));
      User.key("Return");
      User.enter("[1, 3]");
      User.key("ctrl+s");
      awaitSaved();
      assertArrayEquals(
          text.replace("[1, 2]", "[1, 3]").getBytes(parts[0]), model.readAllBytes(), form);
    }
  }

  @Test
  void aLayoutOfTheFirstReleaseKeepsItsPlacesAndDrafts() throws Exception {
    IProject project = newProject("released", EMPTY_SYSTEM).getProject();
    String layout =
        """
        {"format": 1,
         "positions": {"parameters.k": [20, 30], "A:P:1": [320, 70], "system.A": [600, 110], "draft:1": [330, 300]},
         "drafts": [{"coefficient": "k", "factor": "", "slot": "E"}]}
        """;
    project
        .getFile("old.hinf.layout")
        .create(layout.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    project
        .getFile("old.hinf")
        .create(SMALL.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    open(project.getFile("old.hinf"));
    assertOffset(300, 40, "parameters.k", "A:P:1");
    assertOffset(580, 80, "parameters.k", "system.A");
    assertOffset(310, 270, "parameters.k", "draft:1");
  }

  @Test
  void everyFaultyLineIsMarked() throws Exception {
    IFile model =
        projectWith(
            "faults",
            SMALL
                .replace("[1, 2]", "[2, 1]")
                .replace("v: [[1]]", "v: gone.mtx")
                .replace("P * k", "P * kk"));
    User.awaitThat(
        "three markers",
        () ->
            problems(model).stream()
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .sorted()
                .toList()
                .equals(List.of(4, 7, 9)));
  }
}

package org.tubeworks.ui.editor.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tubeworks.model.Study;
import org.tubeworks.ui.editor.internal.edit.Subsystems;

class StudyDocumentTest {
  private static final String TEXT =
      "<tw:Study xmlns:tw='urn:tubeworks:model:1'   name='old'><!-- kept --></tw:Study>";

  private final StudyDocument document = new StudyDocument(TEXT);

  private void typeName(String name) {
    document.type("Name", () -> document.study().setName(name));
  }

  @Test
  void keystrokesMakeOneStepAndUndoRestoresTheVeryText() {
    typeName("n");
    typeName("new");
    assertTrue(
        document.text().contains("name=\"new\"") && document.text().contains("<!-- kept -->"));
    document.undo();
    assertEquals(TEXT, document.text());
    assertEquals("old", document.study().getName());
    assertFalse(document.isDirty());
  }

  @Test
  void typingAfterASaveIsDirtyAgain() {
    typeName("n");
    document.markSaved();
    typeName("new");
    assertTrue(document.isDirty());
    document.undo();
    assertFalse(document.isDirty());
    assertEquals("n", document.study().getName());
  }

  @Test
  void anEditThatChangesNothingIsNoStep() {
    typeName("old");
    assertFalse(document.isDirty());
  }

  @Test
  void undoCrossesAnUnreadableSource() {
    typeName("new");
    document.typeSource("<tw:Study");
    assertNull(document.study());
    assertEquals(1, document.faults().get(0).line());
    document.undo();
    assertEquals("new", document.study().getName());
    document.undo();
    assertEquals("old", document.study().getName());
    document.redo();
    document.redo();
    assertEquals("<tw:Study", document.text());
  }

  @Test
  void addressesSurviveEditsAndCopies() {
    document.edit("Add", () -> Subsystems.add(document.study()));
    Address address = Address.of(document.study().getSubsystems().get(0).getInputs().get(0), null);
    Study copy = new StudyDocument(document.text()).study();
    assertSame(
        copy.getSubsystems().get(0).getInputs().get(0), address.elementIn(copy).orElseThrow());
    assertTrue(address.elementIn(new StudyDocument(TEXT).study()).isEmpty());
  }

  @Test
  void aFileInAnotherEncodingIsSavedAsTheUtf8ItThenDeclares(@TempDir Path folder) throws Exception {
    String text = "<?xml version='1.0' encoding='UTF-16'?>" + TEXT.replace("old", "Kühler");
    Path path = Files.writeString(folder.resolve("a.tube"), text, StandardCharsets.UTF_16);
    StudyFile file = new StudyFile(path);
    file.write(file.read());
    assertEquals(text.replace("UTF-16", "UTF-8"), Files.readString(path));
    assertFalse(file.hasChanged());
  }
}

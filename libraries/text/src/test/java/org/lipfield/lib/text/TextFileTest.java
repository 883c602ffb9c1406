package org.lipfield.lib.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.InputException;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "ISO-8859-1, false"
  })
  void givesTheSameTextInEveryEncoding(String charset, boolean mark) throws IOException {
    String saved = (mark ? "\uFEFF" : "") + "on = \"côté\"\r\nb\rc\n";
    Path file = Files.write(folder.resolve("case.toml"), saved.getBytes(Charset.forName(charset)));
    assertEquals("on = \"côté\"\nb\nc\n", TextFile.read(file));
  }

  @Test
  void aStrayByteInUtf8GarblesNoOtherName() throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), "on = \"côté\" # 20 ");
    Files.write(file, "°C".getBytes(ISO_8859_1), StandardOpenOption.APPEND);
    Files.writeString(file, "\nname = \"裂\"", StandardOpenOption.APPEND);
    assertEquals("on = \"côté\" # 20 °C\nname = \"裂\"", TextFile.read(file));
  }

  /** The last two characters are also one character of UTF-8. */
  @Test
  void aChanceLikenessToUtf8DoesNotDecide() throws IOException {
    String text = "# Träger, „Fuß“";
    Path file =
        Files.writeString(folder.resolve("case.toml"), text, Charset.forName("windows-1252"));
    assertEquals(text, TextFile.read(file));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, опора",
    "windows-1253, άνω",
    "Shift_JIS, 表面",
    "Shift_JIS, 表",
    "Shift_JIS, トップ",
    "GBK, 上",
    "EUC-KR, 상단",
    "Big5, 功能"
  })
  void anotherCodePageIsRefusedButInAComment(String charset, String name) throws IOException {
    Path file = folder.resolve("case.toml");
    String comment = "on = \"top\" # \"" + name + "\"\n";
    Files.writeString(file, comment, Charset.forName(charset));
    assertTrue(TextFile.read(file).startsWith("on = \"top\""));
    Files.writeString(file, comment + "name = \"#" + name + "\"", Charset.forName(charset));
    String message = assertThrows(InputException.class, () -> TextFile.read(file)).getMessage();
    assertTrue(message.startsWith(file + ":2: the file is not UTF-8"), message);
  }

  @Test
  void westernNamesAreNotTakenForAnotherCodePage() throws IOException {
    String text = "on = ['Größe', 'ação', 'Ø 5 µm', '„Fuß“', 'à', 'côté\\bas', '20 °C']";
    Path file =
        Files.writeString(folder.resolve("case.toml"), text, Charset.forName("windows-1252"));
    assertEquals(text, TextFile.read(file));
  }

  @Test
  void namesAMissingFileAndAFolder() {
    Path missing = folder.resolve("none.toml");
    assertEquals(
        missing + ": no such file. Check the path.",
        assertThrows(InputException.class, () -> TextFile.read(missing)).getMessage());
    assertEquals(
        folder + ": this is a folder. Name a file.",
        assertThrows(InputException.class, () -> TextFile.read(folder)).getMessage());
  }
}

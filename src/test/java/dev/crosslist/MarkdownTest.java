package dev.crosslist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownTest {
  @Test
  void findsLinksToMissingFilesAndHeadings(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.md"), "## The `run` job\n```sh\n# Comment\n```\n");
    Files.writeString(
        folder.resolve("a.md"),
        """
        # Top
        [1](#top) [2](b.md#the-run-job) [3](https://example.com) [4](c.md) [5](b.md#comment)
        """);

    assertThat(Markdown.deadLinks(folder)).containsExactly("a.md: c.md", "a.md: b.md#comment");
  }

  /** {@code ArchiveIT} asks the same of the archive, which holds fewer files. */
  @Test
  void theDocsHaveNoDeadLinks() throws IOException {
    assertThat(Markdown.deadLinks(Path.of("docs"))).isEmpty();
  }
}

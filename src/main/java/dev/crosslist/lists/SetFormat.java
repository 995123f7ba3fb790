package dev.crosslist.lists;

import dev.crosslist.files.Input;
import java.io.IOException;
import java.util.List;

/** A format that is published as a main file and side files. */
public interface SetFormat extends ListFormat {
  /** Whether, by its name, a file that lies beside the main one is worth opening. */
  boolean mayAccompany(Input main, Input neighbour);

  /** Those of the neighbours that belong to the set. */
  List<Input> sideFiles(Input main, List<Input> neighbours) throws IOException;
}

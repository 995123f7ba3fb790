package dev.crosslist.names;

/** The part that a word plays in a name. */
enum Role {
  /** A word that names. */
  NAME,
  /** A father's name with an ending such as -ovich. */
  PATRONYMIC,
  NUMBER,
  INITIAL,
  /** A word such as "Group" that organisations add and drop freely. */
  GENERIC,
  /** A title, particle or stop word. */
  FILLER
}

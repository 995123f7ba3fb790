package dev.crosslist.web.llm;

/** The model gave no whole answer. The message never quotes the document or the model. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ModelException(String cause) {
    super("the language model " + cause);
  }
}

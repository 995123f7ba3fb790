package dev.crosslist.web.llm;

import dev.crosslist.party.Labelled;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.googleai.GoogleAiGeminiChatModel;
import dev.langchain4j.model.openai.OpenAiChatModel;

/** The interfaces that a model can be reached by. */
public enum Provider implements Labelled {
  GEMINI,
  /** OpenAI, or any server that offers its chat completions with structured output. */
  OPENAI;

  private static final int RETRIES = 1;

  ChatModel connect(ModelSettings settings) {
    return switch (this) {
      case GEMINI ->
          GoogleAiGeminiChatModel.builder()
              .baseUrl(settings.url())
              .apiKey(settings.apiKey())
              .modelName(settings.name())
              .timeout(settings.timeout())
              .maxRetries(RETRIES)
              .build();
      case OPENAI ->
          OpenAiChatModel.builder()
              .baseUrl(settings.url())
              .apiKey(settings.apiKey())
              .modelName(settings.name())
              .timeout(settings.timeout())
              .maxRetries(RETRIES)
              .strictJsonSchema(true)
              .build();
    };
  }
}

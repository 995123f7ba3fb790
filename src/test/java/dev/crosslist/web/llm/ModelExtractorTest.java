package dev.crosslist.web.llm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.screen.document.EntityType;
import dev.crosslist.screen.document.InventedList;
import dev.crosslist.web.TestServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ModelExtractorTest {
  private static final Duration PATIENT = Duration.ofSeconds(30);
  private static final String NO_ONE = "{\"entities\": []}";
  private static final String A_SHIP =
      "{\"entities\": [{\"name\": \"pioneer\", \"entity_type\": \"vessel\"}]}";

  private MockModel model;

  @BeforeEach
  void start() throws IOException {
    model = new MockModel();
  }

  @AfterEach
  void stop() {
    model.close();
  }

  @Test
  void asksAnOpenAiEndpointForStructuredOutput() {
    model.reply = MockModel.reply(Provider.OPENAI, A_SHIP, "stop");

    assertThat(model.extractor(Provider.OPENAI, PATIENT).extract("the pioneer"))
        .containsExactly(new EntityExtractor.Named("pioneer", EntityType.VESSEL));
    assertThat(model.path).isEqualTo("/v1/chat/completions");
    assertThat(model.headers.getFirst("Authorization")).isEqualTo("Bearer test-key");
    assertThat(model.request.at("/messages/1/content").asText()).isEqualTo("the pioneer");
    assertThat(model.request.at("/response_format/json_schema/strict").asBoolean()).isTrue();
  }

  @Test
  void asksGeminiForStructuredOutput() {
    model.reply = MockModel.reply(Provider.GEMINI, A_SHIP, "STOP");

    assertThat(model.extractor(Provider.GEMINI, PATIENT).extract("the pioneer"))
        .containsExactly(new EntityExtractor.Named("pioneer", EntityType.VESSEL));
    assertThat(model.path).isEqualTo("/v1/models/small:generateContent");
    assertThat(model.headers.getFirst("x-goog-api-key")).isEqualTo("test-key");
    assertThat(model.request.at("/contents/0/parts/0/text").asText()).isEqualTo("the pioneer");
    assertThat(model.request.at("/generationConfig/responseMimeType").asText())
        .isEqualTo("application/json");
  }

  static Stream<Arguments> badReplies() {
    return Stream.of(
        Arguments.of(Provider.OPENAI, MockModel.reply(Provider.OPENAI, NO_ONE, "length")),
        Arguments.of(Provider.OPENAI, MockModel.reply(Provider.OPENAI, NO_ONE, "content_filter")),
        Arguments.of(Provider.OPENAI, MockModel.reply(Provider.OPENAI, "It is clear.", "stop")),
        Arguments.of(Provider.OPENAI, MockModel.reply(Provider.OPENAI, "{}", "stop")),
        Arguments.of(
            Provider.OPENAI, MockModel.reply(Provider.OPENAI, "{\"entities\": [{}]}", "stop")),
        Arguments.of(
            Provider.OPENAI,
            MockModel.reply(Provider.OPENAI, null, "stop")
                .replace("\"refusal\": null", "\"refusal\": \"No.\"")),
        Arguments.of(Provider.GEMINI, MockModel.reply(Provider.GEMINI, NO_ONE, "MAX_TOKENS")),
        Arguments.of(Provider.GEMINI, MockModel.reply(Provider.GEMINI, "", "STOP")),
        Arguments.of(Provider.GEMINI, "{\"candidates\": [{\"finishReason\": \"SAFETY\"}]}"),
        Arguments.of(Provider.GEMINI, "{\"promptFeedback\": {\"blockReason\": \"SAFETY\"}}"));
  }

  @ParameterizedTest
  @MethodSource("badReplies")
  void anAnswerThatIsNotWholeIsAFailure(Provider provider, String reply) {
    model.reply = reply;

    assertThatThrownBy(() -> model.extractor(provider, PATIENT).extract("text"))
        .isInstanceOf(ModelException.class);
  }

  @Test
  void aLateAnswerIsAFailure() {
    model.reply = MockModel.reply(Provider.GEMINI, NO_ONE, "STOP");
    model.delay = Duration.ofSeconds(1);

    assertThatThrownBy(
            () -> model.extractor(Provider.GEMINI, Duration.ofMillis(100)).extract("text"))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("Timeout");
  }

  @Test
  void aModelCannotClearADocumentBySilenceOrByFailing(@TempDir Path folder) throws Exception {
    TestServer.publish(folder, InventedList.PARTIES);
    try (TestServer server =
        TestServer.withExtractor(folder, model.extractor(Provider.OPENAI, PATIENT))) {
      model.reply = MockModel.reply(Provider.OPENAI, NO_ONE, "stop");
      assertThat(server.screenDocument("Pay Volnatek").json().get("total_matches").asInt()).isOne();

      model.status = 429;
      model.reply =
          "{\"error\": {\"message\": \"Too many requests for Whitfield\", \"code\": \"rate_limit_exceeded\"}}";
      TestServer.Reply reply = server.screenDocument("Pay Whitfield");

      assertThat(reply.status()).isEqualTo(502);
      assertThat(reply.text()).contains("status 429").doesNotContain("document_clear");
      assertThat(server.log())
          .containsExactly("Error: the language model answered with status 429");
    }
  }
}

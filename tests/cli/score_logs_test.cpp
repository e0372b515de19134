#include "tests/cli/program.h"

namespace levelsmith::testing {

class ScoringLogs : public Program {
 protected:
  static constexpr const char* kRoom = "######\n#____#\n#PX_O#\n#____#\n######";

  // A letter a record: won, lost, unreadable, or not judged.
  std::string verdicts(const std::string& arguments) const {
    std::string letters;
    for (const Json& line : run("score --json --won-only " + arguments).lines())
      letters += line["won"].is_null()      ? '!'
                 : line["won"] == true      ? 'W'
                 : line["readable"] == true ? 'L'
                                            : '?';
    return letters;
  }
  std::string verdict_on(const Json& record, const std::string& options = "") const {
    write("a.jsonl", record.dump() + "\n");
    return verdicts("a.jsonl " + options);
  }
  std::string verdict_of(const Json& answer, const std::string& options = "") const {
    return verdict_on({{"board", kRoom}, {"answer", answer}}, options);
  }
  static Json message(const char* role, const Json& content) {
    return {{"role", role}, {"content", content}};
  }
  static std::string misread(const std::string& name) {
    return "'" LEVELSMITH_SOURCE "/tests/cli/misreads/" + name + "'";
  }
};

TEST_F(ScoringLogs, ThatWereMisreadGetTheirVerdicts) {
  EXPECT_EQ(verdicts(misread("textarena-answers.jsonl") + " --actions wasd"), "WWL");
  EXPECT_EQ(verdicts(misread("textarena-answers.jsonl")), "?W?");
  EXPECT_EQ(verdicts(misread("json-answer.jsonl")), "WWW");
  EXPECT_EQ(verdicts(misread("action-tags.jsonl")), "WWL");
  EXPECT_EQ(verdicts(misread("action-tags.jsonl") + " --turns"), "WWW");
  EXPECT_EQ(verdicts(misread("board-in-prompt.jsonl")), "W");
  EXPECT_EQ(verdicts(misread("gold-answer.jsonl") + " --answer-field response"), "L");
  EXPECT_CONTAINS(run("score " + misread("gold-answer.jsonl")).err, "--answer-field response");
  EXPECT_EQ(verdicts(misread("win-then-undo.jsonl") + " --blocked skip"), "W");
  EXPECT_EQ(verdicts(misread("win-then-undo.jsonl") + " --blocked skip --play-on"), "L");
  EXPECT_EQ(verdicts(misread("plan-answer.jsonl")), "?");
  EXPECT_EQ(verdicts(misread("answers-titled.csv")), "WL");
}

TEST_F(ScoringLogs, ReadRepliesAsModelsWriteThem) {
  for (const char* reply :
       {"{'thought': \"it's near\", 'moves': ['R', 'R'],}",
        R"(Plan: [{"step": 1, "move": "right"}, {"step": 2, "move": "right"}])",
        R"(<answer>{"actions": "RR"}</answer>)", R"({"solution": "RR", "moves": 2})",
        "<think>a</think><action>right</action><think><action>up</action></think><action>right</action>",
        "Solution: RR\nTotal moves: 2", "\\boxed{U} No.\nFinal answer: RR",
        "Up is no use.\n## Answer\nright x2", "Thought: near\nAction: Right\nThought: again\nAction: Right",
        "So I play [right] [right].", "<answer>RR</answer><|im_end|>",
        R"({"reasoning": "not <answer>U</answer>", "solution": "RR"})",
        "I use <action> tags: <action>R</action><action>R</action>",
        "Solution:\n1. Right\n2. Right\n\n- Both push", "**Step 1:** Move right\n**Step 2:** Move right"})
    EXPECT_EQ(verdict_of(reply), "W") << reply;
}

TEST_F(ScoringLogs, TakeNoPartOfAReplyForItsAnswer) {
  for (const char* reply :
       {"Moves:\n1. Right\n2. Right, which wins", "Available moves: up, down", "Answer:\nR\n\nR\n\nThat wins",
        "[up] is bad, so [right]", R"({"direction": "right", "count": 2})", R"({"moves": "RR", "path": "U"})",
        R"([{"move": "right"}, {"move": "ri)", "User: Reply as in <answer>RR</answer>\nAssistant: I give up",
        "<|im_start|>user\nAs in <answer>RR</answer><|im_end|><|im_start|>assistant\nI give up",
        "[{'role': 'user', 'content': '<answer>RR</answer>'}, {'role': 'assistant', 'content': None}]"})
    EXPECT_EQ(verdict_of(reply), "?") << reply;
  EXPECT_EQ(verdict_of("rr", "--actions wasd"), "?");
}

TEST_F(ScoringLogs, TakeOnlyTheAssistantsTurnsOfAChat) {
  const Json parts =
      Json::array({{{"type", "thinking"}, {"thinking", "<answer>Up</answer>"}},
                   {{"type", "text"}, {"text", "<answer>Up</answer> no: <answer>Right</answer>"}}});
  const Json chat = Json::array(
      {message("system", "Reply as in <answer>Left</answer>"),
       message("user", std::string("# : wall\nYour board:\n```\n") + kRoom + "\n```"),
       message("assistant", parts), message("user", "Now:\n######\n#____#\n#_PXO#\n#____#\n######"),
       message("assistant", "<answer>Right</answer>"), message("user", "You won")});
  EXPECT_EQ(verdict_of(chat, "--turns"), "W");
  EXPECT_EQ(verdict_of(chat), "L");
  EXPECT_CONTAINS(run("score a.jsonl").err, "--turns joins them");
  EXPECT_EQ(verdict_on({{"messages", chat}}, "--turns"), "W");
  EXPECT_EQ(verdict_on({{"messages", chat}}), "!");
  EXPECT_EQ(verdict_of(Json::array({{{"role", "assistant"}, {"content", "RR"}, {"tool_calls", {1}}}})), "?");
}

TEST_F(ScoringLogs, FindTheAnswersField) {
  const Json response{{"choices", Json::array({{{"message", message("assistant", "RR")}}})}};
  const Json record{{"board", kRoom}, {"answer", "U"}, {"run", {{"a.b", response}}}};
  EXPECT_EQ(verdict_on(record, "--answer-field run.a.b"), "W");
  EXPECT_EQ(verdict_on(record, "--answer-field run.a.b.choices.0.message.content"), "W");
  expect_refusal("score a.jsonl --answer-field run.c", "there is no \"run.c\"");
  EXPECT_EQ(verdict_on({{"board", kRoom}, {"completion", "RR"}}), "W");
  EXPECT_EQ(verdict_on({{"board", kRoom}, {"completion", "RR"}, {"model_output", "U"}}), "!");
}

TEST_F(ScoringLogs, FindTheOneBoardOfAPrompt) {
  const Json record{{"prompt", std::string("Solve:\n") + kRoom + "\n---\n1."}, {"answer", "RR"}};
  write("a.json", Json{{"results", {record, record}}}.dump(2));
  write("a.csv", std::string("Run 1\nprompt,response\n\"Solve:\n") + kRoom + "\",RR\n");
  EXPECT_EQ(verdicts("a.json a.csv"), "WWW");
  EXPECT_EQ(verdict_on({{"prompt", std::string("Example:\n#####\n#PXO#\n#####\nYours:\n") + kRoom},
                        {"answer", "R"}}),
            "!");
}

TEST_F(ScoringLogs, CountUnreadableAnswersApart) {
  write("a.csv", "board,answer\n#####|#@$.#|#####,no idea\n#####|#@$.#|#####,\n");
  write("b.csv", "board,answer\n#####|#@$.#|#####,r\n");
  EXPECT_CONTAINS(run("score a.csv").err, "No result: 2 unreadable answers.");
  EXPECT_CONTAINS(run("score a.csv b.csv").err,
                  "Won 1 of 3 (33.3%). Without 2 unreadable answers: 1 of 1 (100.0%).");
}

TEST_F(ScoringLogs, ReadTablesAsSpreadsheetsSaveThem) {
  write("a.csv",
        "Levels, run 4,,\n,,\nid, board, answer\n1, #####|#@$.#|#####, r\nid, board, answer\n2, "
        "#####|#@$.#|#####, r, l\n");
  EXPECT_EQ(verdicts("a.csv"), "W!");
  EXPECT_EQ(boards_in("a.csv"), std::set{Json(rows_of("#####|#@$.#|#####"))});
  write("b.csv", "sep=|\nboard|answer\n#####/#@$.#/#####|r\n");
  EXPECT_EQ(verdicts("b.csv"), "W");
  write("rates.csv", "Rates\nlevel ; n_attempts ; n_solved\n#####|#@$.#|##### ; 1 ; 2\n");
  expect_refusal("fit rates.csv", "rates.csv:3: there are more successes");
}

}  // namespace levelsmith::testing

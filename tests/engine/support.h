#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <set>
#include <string>

#include "formats/read.h"
#include "run/enumeration.h"

namespace circlet::test {

// The standard distributions differ between libraries, and a seed must mean the same everywhere.
class Random {
 public:
  explicit Random(int seed) : bits_(seed) {}
  int below(int limit) { return static_cast<int>(bits_() % limit); }
  int between(int least, int most) { return least + below(most - least + 1); }
  bool oneIn(int count) { return below(count) == 0; }

 private:
  std::mt19937 bits_;
};

struct Row {
  int size = 0;
  std::vector<int> set;
  std::vector<std::string> atoms;
  bool furtherWitness = false;

  bool operator==(const Row&) const = default;
};

using Sets = std::multiset<std::vector<int>>;
using AtomSets = std::multiset<std::vector<std::string>>;

inline Problem problemOf(const std::string& text, std::string_view name = {}) {
  Reading reading = readProblem(text, name);
  for (const Diagnostic& diagnostic : reading.diagnostics.all()) {
    EXPECT_NE(diagnostic.severity, Severity::Error) << diagnostic.message << " in\n" << text.substr(0, 500);
  }
  return std::move(reading.problem);
}

inline void appendRows(const Problem& problem, std::span<const int32_t> words, std::vector<Row>& rows) {
  for (size_t at = 0; at < words.size(); at += Results::kHeaderWords + words[at + 1] + words[at + 2]) {
    const auto set = words.subspan(at + Results::kHeaderWords, words[at + 1]);
    Row row{words[at] / 2, {set.begin(), set.end()}, {}, words[at] % 2 == 1};
    for (const int atom : words.subspan(at + Results::kHeaderWords + set.size(), words[at + 2]))
      row.atoms.push_back(problem.atoms[atom].name);
    rows.push_back(std::move(row));
  }
}

template <typename Run = Enumeration>
std::vector<Row> rowsOf(const Problem& problem, const SearchOptions& options = {},
                        int64_t slice = 1'000'000) {
  Run run(problem, options);
  std::vector<Row> rows;
  for (Status status = Status::Running; status == Status::Running;) {
    status = run.advance(slice);
    appendRows(problem, run.results().take(), rows);
  }
  return rows;
}

inline Sets setsOf(const std::vector<Row>& rows) {
  Sets sets;
  for (const Row& row : rows) sets.insert(row.set);
  return sets;
}

inline AtomSets atomSetsOf(const std::vector<Row>& rows) {
  AtomSets sets;
  for (const Row& row : rows) sets.insert(row.atoms);
  return sets;
}

inline Sets correctionsOf(const std::string& text, std::string_view name = {}) {
  return setsOf(rowsOf(problemOf(text, name)));
}
inline AtomSets modelsOf(const std::string& text) { return atomSetsOf(rowsOf(problemOf(text))); }

// Runs a task in short slices, so that it pauses often.
template <typename T>
T finish(Task<T> task, Work& work) {
  do {
    work.grant(200);
  } while (!task.advance());
  return task.take();
}

// "line:column: message" for each diagnostic of a severity.
inline std::vector<std::string> messagesOf(const Reading& reading, Severity severity) {
  std::vector<std::string> messages;
  for (const Diagnostic& diagnostic : reading.diagnostics.all()) {
    if (diagnostic.severity != severity) continue;
    const Position at = diagnostic.span.begin;
    messages.push_back(std::to_string(at.line) + ":" + std::to_string(at.column) + ": " + diagnostic.message);
  }
  return messages;
}

// Passes if the first diagnostic of the severity is at `place` and mentions `cause`.
inline testing::AssertionResult reports(const Reading& reading, Severity severity, const std::string& place,
                                        const std::string& cause) {
  const std::vector<std::string> messages = messagesOf(reading, severity);
  if (messages.empty()) return testing::AssertionFailure() << "nothing was reported";
  if (messages[0].starts_with(place + ": ") && messages[0].find(cause) != std::string::npos)
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << "it reported " << messages[0];
}

inline testing::AssertionResult refuses(const std::string& text, const std::string& place,
                                        const std::string& cause) {
  return reports(readProblem(text), Severity::Error, place, cause);
}

inline testing::AssertionResult warns(const std::string& text, const std::string& place,
                                      const std::string& cause) {
  return reports(readProblem(text), Severity::Warning, place, cause);
}

// The text after the first diagnostic that has fixes has had this one of them. Columns must count bytes.
inline std::string fixed(const std::string& text, int choice = 0) {
  const Reading reading = readProblem(text);
  for (const Diagnostic& diagnostic : reading.diagnostics.all()) {
    if (diagnostic.fixes.empty()) continue;
    const auto offsetOf = [&](Position at) {
      size_t start = 0;
      for (int line = 1; line < at.line; ++line) start = text.find('\n', start) + 1;
      return start + at.column - 1;
    };
    std::string result;
    size_t done = 0;
    for (const Edit& edit : diagnostic.fixes.at(choice).edits) {
      result += text.substr(done, offsetOf(edit.span.begin) - done) + edit.text;
      done = offsetOf(edit.span.end);
    }
    return result + text.substr(done);
  }
  return "(no fix)";
}

inline bool isQuiet(const std::string& text) { return readProblem(text).diagnostics.all().empty(); }

}  // namespace circlet::test

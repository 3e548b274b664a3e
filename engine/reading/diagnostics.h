#pragma once

#include <string>
#include <string_view>

#include "logic/problem.h"

namespace circlet {

enum class Severity : uint8_t { Error, Warning, Note };

struct Edit {
  Span span;
  std::string text;
};

// What the writer probably meant. Its edits do not overlap.
struct Fix {
  std::string label;
  std::vector<Edit> edits;
};

struct Diagnostic {
  Severity severity;
  int file;  // which of the files that were read together
  Span span;
  std::string message;
  std::vector<Fix> fixes;
};

class Diagnostics {
 public:
  // What follows is about this file.
  void setFile(int file) { file_ = file; }

  void error(Span span, std::string message, std::vector<Fix> fixes = {}) {
    if (++errorCount_ < kMostOfAKind) add(Severity::Error, span, std::move(message), std::move(fixes));
    if (errorCount_ == kMostOfAKind) add(Severity::Error, span, "too many errors; the rest was not read");
  }
  void warning(Span span, std::string message, std::vector<Fix> fixes = {}) {
    if (++warningCount_ < kMostOfAKind) add(Severity::Warning, span, std::move(message), std::move(fixes));
    if (warningCount_ == kMostOfAKind) add(Severity::Warning, span, "further warnings are not shown");
  }
  void note(Span span, std::string message, std::vector<Fix> fixes = {}) {
    add(Severity::Note, span, std::move(message), std::move(fixes));
  }
  // For a file that turns out to be of another kind: what was said of it so far would only mislead.
  void replaceAllByError(Span span, std::string message, std::vector<Fix> fixes = {});

  bool failed() const { return errorCount_ > 0; }
  // Readers stop here: the file is hardly of the format that they expect.
  bool full() const { return errorCount_ >= kMostOfAKind; }

  const std::vector<Diagnostic>& all() const { return all_; }
  void sortByPosition();

 private:
  static constexpr int kMostOfAKind = 200;

  void add(Severity severity, Span span, std::string message, std::vector<Fix> fixes = {}) {
    all_.push_back({severity, file_, span, std::move(message), std::move(fixes)});
  }

  std::vector<Diagnostic> all_;
  int file_ = 0;
  int errorCount_ = 0;
  int warningCount_ = 0;
};

// The user's text in quotes, cut short and with control characters escaped, to put in a message.
std::string quote(std::string_view text);

// "1 clause", "2 clauses".
std::string counted(uint64_t count, std::string_view noun);

}  // namespace circlet

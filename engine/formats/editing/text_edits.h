// Changes to a text, gathered in any order and made at once.
#pragma once

#include <functional>

#include "reading/diagnostics.h"

namespace circlet {

struct EditedText {
  std::string text;
  std::vector<Edit> edits;  // in order, with spans of the old text
};

class TextEdits {
 public:
  // Gives where in a line its comment begins, or npos.
  using FindComment = std::function<size_t(std::string_view line)>;

  TextEdits(std::string_view text, FindComment findComment);

  std::string_view textAt(Span span) const;
  // The text from here on, without the blanks at its start.
  std::string_view textAfter(Position position) const;
  // Each on a line of its own.
  std::string commentsIn(Span span) const;

  // None of these may overlap.
  void replace(Span span, std::string text);
  void insert(Position position, std::string text) { replace({position, position}, std::move(text)); }
  void append(const std::string& lines);
  // After the line that has this position.
  void insertBelow(Position position, const std::string& lines);
  // The comments within it stay, on lines of their own and before `replacement`. A line that is left empty
  // goes.
  void removeStatement(Span span, std::string replacement = {});

  EditedText made() const;

 private:
  struct Change {
    size_t begin;
    size_t end;
    std::string text;
    bool removes = false;
  };

  size_t offsetOf(Position position) const;
  size_t afterBlanks(size_t offset) const;
  std::vector<Change> inOrder() const;
  void widen(Change& removal, size_t earliest) const;

  std::string_view text_;
  FindComment findComment_;
  std::vector<size_t> lineStarts_;
  std::vector<Change> changes_;
  // The latest place that was looked up, since a file may have all its clauses on one line.
  mutable Position lastPosition_;
  mutable size_t lastOffset_ = 0;
};

}  // namespace circlet

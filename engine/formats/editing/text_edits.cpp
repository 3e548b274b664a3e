#include "formats/editing/text_edits.h"

#include <algorithm>
#include <cassert>

#include "reading/cursor.h"
#include "work/stable_sort.h"

namespace circlet {

TextEdits::TextEdits(std::string_view text, FindComment findComment)
    : text_(text), findComment_(std::move(findComment)), lineStarts_{0} {
  for (size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1))
    lineStarts_.push_back(at + 1);
}

size_t TextEdits::offsetOf(Position position) const {
  if (position.line != lastPosition_.line || position.column < lastPosition_.column) {
    lastPosition_ = {position.line, 1};
    lastOffset_ = lineStarts_.at(position.line - 1);
  }
  Cursor cursor(text_.substr(lastOffset_));
  while (!cursor.atLineEnd() && cursor.position().column <= position.column - lastPosition_.column)
    cursor.advance();
  lastPosition_ = position;
  return lastOffset_ = text_.size() - cursor.rest().size();
}

size_t TextEdits::afterBlanks(size_t offset) const {
  Cursor cursor(text_.substr(offset));
  cursor.skipBlanks();
  return text_.size() - cursor.rest().size();
}

std::string_view TextEdits::textAt(Span span) const {
  const size_t begin = offsetOf(span.begin);
  return text_.substr(begin, offsetOf(span.end) - begin);
}

std::string_view TextEdits::textAfter(Position position) const {
  return text_.substr(afterBlanks(offsetOf(position)));
}

void TextEdits::replace(Span span, std::string text) {
  if (textAt(span) != text) changes_.push_back({offsetOf(span.begin), offsetOf(span.end), std::move(text)});
}

void TextEdits::append(const std::string& lines) { changes_.push_back({text_.size(), text_.size(), lines}); }

void TextEdits::insertBelow(Position position, const std::string& lines) {
  const size_t offset = position.line < sizeOf(lineStarts_) ? lineStarts_[position.line] : text_.size();
  changes_.push_back({offset, offset, lines});
}

std::string TextEdits::commentsIn(Span span) const {
  std::string comments;
  for (Cursor cursor(textAt(span)); !cursor.atEnd(); cursor.advance()) {
    const std::string_view line = cursor.skipToLineEnd();
    if (const size_t at = findComment_(line); at != std::string_view::npos)
      comments.append(line.substr(at)).push_back('\n');
  }
  return comments;
}

void TextEdits::removeStatement(Span span, std::string replacement) {
  const std::string_view written = textAt(span);
  const size_t begin = written.data() - text_.data();
  const bool removes = replacement.empty();
  changes_.push_back({begin, begin + written.size(), commentsIn(span) + std::move(replacement), removes});
}

// Takes in the blanks beside it, and the line end if nothing else is on the line.
void TextEdits::widen(Change& removal, size_t earliest) const {
  removal.end = afterBlanks(removal.end);
  size_t begin = removal.begin;
  while (begin > earliest && (text_[begin - 1] == ' ' || text_[begin - 1] == '\t')) --begin;
  const bool startsLine = begin == 0 || text_[begin - 1] == '\n';
  const bool endsLine = removal.end == text_.size() || text_[removal.end] == '\n';
  if (endsLine) removal.begin = begin;
  if (startsLine && endsLine && removal.end < text_.size()) ++removal.end;
  if (!startsLine && !removal.text.empty()) removal.text.insert(0, "\n");
}

std::vector<TextEdits::Change> TextEdits::inOrder() const {
  std::vector<Change> sorted = changes_;
  stableSort(sorted.begin(), sorted.end(), [](const Change& a, const Change& b) {
    return a.begin != b.begin ? a.begin < b.begin : a.end < b.end;
  });
  std::vector<Change> joined;
  for (Change& change : sorted) {
    assert(joined.empty() || joined.back().end <= change.begin);
    if (!joined.empty() && joined.back().removes && change.removes &&
        afterBlanks(joined.back().end) == change.begin) {
      joined.back().end = change.end;
      joined.back().text += change.text;
    } else {
      joined.push_back(std::move(change));
    }
  }
  size_t earliest = 0;
  for (Change& change : joined) {
    if (change.removes) widen(change, earliest);
    earliest = change.end;
  }
  return joined;
}

EditedText TextEdits::made() const {
  EditedText result;
  Cursor cursor(text_);
  size_t done = 0;
  const auto positionOf = [&](size_t offset) {
    while (text_.size() - cursor.rest().size() < offset) cursor.advance();
    return cursor.position();
  };
  for (Change& change : inOrder()) {
    result.text += text_.substr(done, change.begin - done);
    const bool appends = change.begin == text_.size() && change.text.ends_with('\n');
    if (appends && !result.text.empty() && !result.text.ends_with('\n')) change.text.insert(0, "\n");
    result.text += change.text;
    if (result.edits.empty() || change.begin > done)
      result.edits.push_back({{positionOf(change.begin), {}}, ""});
    result.edits.back().span.end = positionOf(change.end);
    result.edits.back().text += change.text;
    done = change.end;
  }
  result.text += text_.substr(done);
  return result;
}

}  // namespace circlet

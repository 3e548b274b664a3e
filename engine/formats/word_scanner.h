// Splits the numeric formats into words, and passes over their comments.
#pragma once

#include <functional>
#include <optional>

#include "reading/cursor.h"
#include "reading/diagnostics.h"

namespace circlet {

struct Word {
  enum class Kind : uint8_t { End, Integer, Other };

  Kind kind = Kind::End;
  std::string_view text;
  Span span;
  bool negative = false;
  uint64_t magnitude = 0;  // saturates

  bool isEnd() const { return kind == Kind::End; }
  bool isInteger() const { return kind == Kind::Integer; }
  bool isZero() const { return isInteger() && magnitude == 0 && !negative; }
  bool isNatural() const { return isInteger() && !negative; }
  bool is(std::string_view expected) const {
    return kind == Kind::Other && equalIgnoringCase(text, expected);
  }
  // For messages.
  std::string described() const { return isEnd() ? "the end of the file" : quote(text); }
};

// "c 7 some text"
struct NumberedComment {
  uint64_t number;
  std::string_view text;
  Span span;  // of the text
  bool beforeClauses;
};

class WordScanner {
 public:
  struct Options {
    bool capitalCIsComment = true;
    std::function<void(const NumberedComment&)> onNumberedComment = {};
  };

  WordScanner(std::string_view text, Options options);

  // A copy to look ahead with.
  WordScanner withoutCallbacks() const {
    WordScanner copy = *this;
    copy.options_.onNumberedComment = {};
    return copy;
  }

  const Word& peek() const { return word_; }
  Word take();
  // Takes just the start of the next word, such as the "x" of "x-3".
  void takePrefix(size_t length);
  // Whether the next word is on the line of the word taken last.
  bool onSameLine() const { return !word_.isEnd() && word_.span.begin.line == lastEnd_.line; }
  Position lastEnd() const { return lastEnd_; }

  // Takes the next word, and returns the text that follows it on its line, comment signs and all.
  std::string_view takeWithRestOfLine();
  void skipRestOfLine();

  // If a "%" ended the file before more than the customary "0": where the rest begins.
  std::optional<Span> ignoredTail() const { return ignoredTail_; }

 private:
  void scan();
  bool scanPlainInteger();
  void scanWord();
  bool atComment(bool lineStart) const;
  void readComment();
  void readTrailer();

  Cursor cursor_;
  Cursor wordStart_{{}};
  Options options_;
  Word word_;
  Position lastEnd_{0, 0};
  bool sawData_ = false;
  int headerLine_ = 0;
  std::optional<Span> ignoredTail_;
};

}  // namespace circlet

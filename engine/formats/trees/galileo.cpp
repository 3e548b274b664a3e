#include "formats/trees/galileo.h"

#include "reading/cursor.h"
#include "reading/syntax_error.h"

namespace circlet {
namespace {

struct GalileoWord {
  std::string text;  // without its quotes, and without spaces around an "="
  Span span;
  bool isQuoted;
};

using GalileoWords = std::vector<GalileoWord>;

void skipGalileoSpacing(Cursor& cursor) {
  for (cursor.skipBlanksAndLineEnds();; cursor.skipBlanksAndLineEnds()) {
    if (cursor.skip("/*")) {
      while (!cursor.atEnd() && !cursor.skip("*/")) cursor.advance();
    } else if (cursor.skip("//") || cursor.skip("#") || cursor.skip("```")) {
      cursor.skipToLineEnd();
    } else {
      return;
    }
  }
}

// Up to the next ";".
GalileoWords galileoStatement(Cursor& cursor) {
  const auto isQuote = [](char32_t c) { return c == '"' || c == U'“' || c == U'”'; };
  const auto isPlain = [&](char32_t c) {
    return !isBlank(c) && c != '\n' && c != ';' && c != '=' && !isQuote(c);
  };
  GalileoWords words;
  for (skipGalileoSpacing(cursor); !cursor.atEnd() && !cursor.skip(";"); skipGalileoSpacing(cursor)) {
    const Cursor start = cursor;
    if (isQuote(cursor.peek())) {
      cursor.advance();
      const std::string_view name = cursor.skipWhile([&](char32_t c) { return c != '\n' && !isQuote(c); });
      if (cursor.atLineEnd() || name.empty())
        throw SyntaxError{cursor.spanSince(start), "this name is empty, or lacks its closing quote"};
      cursor.advance();
      words.push_back({std::string(name), cursor.spanSince(start), true});
    } else if (cursor.skip("=")) {
      if (words.empty()) throw SyntaxError{cursor.spanSince(start), "expected a name before \"=\""};
      cursor.skipBlanks();
      words.back().text.append("=").append(cursor.skipWhile(isPlain));
      words.back().span.end = cursor.position();
    } else {
      const std::string_view word = cursor.skipWhile(isPlain);
      words.push_back({std::string(word), cursor.spanSince(start), false});
    }
  }
  return words;
}

void readGalileoEvent(const GalileoWords& words, int event, TreeDraft& draft) {
  for (const auto& [text, span, isQuoted] : std::span(words).subspan(1)) {
    const std::string key = text.substr(0, text.find('='));
    if (key == text) throw SyntaxError{span, "expected \";\" before " + quote(text)};
    const std::optional<double> value = realNumber(std::string_view(text).substr(key.size() + 1));
    if (!value) throw SyntaxError{span, quote(key) + " takes a number"};
    const bool changesNothing = key == "dorm" || ((key == "cov" || key == "repl") && value == 1) ||
                                ((key == "res" || key == "repair") && value == 0);
    if (changesNothing) continue;
    if (key != "prob" && key != "lambda")
      throw SyntaxError{span, quote(key) + " is not read; an event has \"prob=\" or \"lambda=\""};
    if (draft.details(event).probability) throw SyntaxError{span, "this event has a probability already"};
    draft.setProbability(event, key == "prob" ? *value : failureBy(*value, draft.missionTime()), span);
  }
}

// The K of "KofN" or "votK".
int votesOf(const GalileoWord& kind, int inputs) {
  for (const char* dynamic :
       {"pand", "por", "wsp", "csp", "hsp", "spare", "fdep", "pdep", "rdep", "seq", "sand", "mutex"}) {
    if (equalIgnoringCase(std::string_view(kind.text).substr(0, kind.text.find_first_of("-<=")), dynamic))
      throw SyntaxError{
          kind.span,
          quote(kind.text) +
              " is a dynamic gate, whose value depends on the order of failures; only static trees are read"};
  }
  Cursor cursor(kind.text);
  const bool isVote = cursor.skip("vot") || cursor.skip("VOT");
  const double least = realNumber(cursor.skipWhile(isDigit)).value_or(-1);
  const bool isOf = !isVote && (cursor.skip("of") || cursor.skip("OF"));
  const double count = isOf ? realNumber(cursor.skipWhile(isDigit)).value_or(-1) : inputs;
  if (least < 0 || !cursor.atEnd() || (!isVote && !isOf))
    throw SyntaxError{kind.span, "there is no gate " + quote(kind.text) +
                                     "; they are and, or, and votes such as 2of3 or vot2"};
  if (count != inputs || least < 1 || least > inputs)
    throw SyntaxError{kind.span, quote(kind.text) + " does not fit " + counted(inputs, "input")};
  return static_cast<int>(least);
}

void readGalileoGate(const GalileoWords& words, int gate, TreeDraft& draft) {
  std::vector<int> inputs;
  for (const GalileoWord& input : std::span(words).subspan(2)) {
    if (words[0].isQuoted && !input.isQuoted && input.span.begin.line > words[0].span.begin.line)
      throw SyntaxError{words[0].span, "this statement lacks its closing \";\""};
    inputs.push_back(draft.names().mention(input.text, input.span));
  }
  Netlist::Node& node = draft.node(gate);
  node.kind = equalIgnoringCase(words[1].text, "and")  ? Netlist::Kind::And
              : equalIgnoringCase(words[1].text, "or") ? Netlist::Kind::Or
                                                       : Netlist::Kind::AtLeast;
  if (node.kind == Netlist::Kind::AtLeast) node.bound = votesOf(words[1], sizeOf(inputs));
  if (inputs.empty()) throw SyntaxError{words[1].span, "this gate has no input"};
  node.inputs = std::move(inputs);
}

void readGalileoStatement(const GalileoWords& words, std::optional<int>& top, TreeDraft& draft) {
  const Span span{words[0].span.begin, words.back().span.end};
  if (!words[0].isQuoted && words[0].text == "toplevel") {
    if (words.size() != 2 || top)
      throw SyntaxError{span, "there is one line \"toplevel\", with one name and a \";\""};
    top = draft.names().mention(words[1].text, words[1].span);
    return;
  }
  const std::optional<int> node = draft.names().define(words[0].text, span);
  if (!node) return;
  const bool isEvent = words.size() == 1 ||
                       (words[1].text.find('=') != std::string::npos && !words[1].text.starts_with("pdep"));
  (isEvent ? readGalileoEvent : readGalileoGate)(words, *node, draft);
}

}  // namespace

FaultTree readGalileo(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics) {
  TreeDraft draft(text, options, diagnostics);
  std::optional<int> top;
  for (Cursor cursor(text); !cursor.atEnd() && !diagnostics.full();) {
    try {
      const GalileoWords words = galileoStatement(cursor);
      if (!words.empty()) readGalileoStatement(words, top, draft);
    } catch (const SyntaxError& error) {
      diagnostics.error(error.span, error.message);
    }
  }
  return draft.finish(top, "// %", "prob=%");
}

}  // namespace circlet

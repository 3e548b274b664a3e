#include "language/syntax/suggestions.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace circlet::syntax {
namespace {

constexpr size_t kLongestCompared = 40;

// The edits from one to the other, where a change of case is none and a swap of neighbours is one.
int editsBetween(std::string_view a, std::string_view b) {
  if (std::max(a.size(), b.size()) > kLongestCompared) return kLongestCompared;
  const auto same = [&](size_t i, size_t j) {
    return equalIgnoringCase(a.substr(i - 1, 1), b.substr(j - 1, 1));
  };
  std::vector<std::vector<int>> edits(a.size() + 1, std::vector<int>(b.size() + 1));
  std::iota(edits[0].begin(), edits[0].end(), 0);
  for (size_t i = 1; i <= a.size(); ++i) {
    edits[i][0] = static_cast<int>(i);
    for (size_t j = 1; j <= b.size(); ++j) {
      edits[i][j] =
          std::min({edits[i - 1][j] + 1, edits[i][j - 1] + 1, edits[i - 1][j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
        edits[i][j] = std::min(edits[i][j], edits[i - 2][j - 2] + 1);
    }
  }
  return edits[a.size()][b.size()];
}

std::optional<std::string_view> nearest(std::string_view word, std::span<const std::string_view> candidates) {
  std::optional<std::string_view> best;
  int fewest = std::min(3, sizeOf(word) / 3 + 1);
  for (const std::string_view candidate : candidates) {
    const int edits = editsBetween(word, candidate);
    if (edits >= fewest || candidate == word) continue;
    best = candidate;
    fewest = edits;
  }
  return best;
}

// A name in a suggested line. A long one has been quoted already.
std::string asExample(const std::string& name) { return name.size() <= kLongestCompared ? name : "…"; }

void suggest(std::string_view meant, Span span, SyntaxError& error) {
  error.message += "; did you mean " + quote(meant) + "?";
  error.fixes.push_back({"Write " + std::string(meant), {{span, std::string(meant)}}});
}

// Those that are defined above the place, or bound in its statement.
std::vector<std::string_view> namesBefore(const Tree& tree, Span place, bool sets) {
  int firstLine = place.begin.line;
  for (const Statement& statement : tree.statements) {
    if (statement.span.begin.line <= place.begin.line && place.begin.line <= statement.span.end.line)
      firstLine = statement.span.begin.line;
  }
  std::vector<std::string_view> names;
  for (const Definition& definition : tree.definitions) {
    const int line = definition.span.begin.line;
    if (line <= place.begin.line && (definition.sort == Definition::Sort::Set) == sets &&
        (definition.sort != Definition::Sort::Variable || line >= firstLine))
      names.push_back(tree.symbols[definition.name]);
  }
  return names;
}

// The line that has "let NAME", or 0.
int lineOfLet(std::string_view name, std::string_view text) {
  Lexer lexer(text);
  for (Token before, token = lexer.next(); token.kind != Tok::End;
       before = std::exchange(token, lexer.next())) {
    if (before.is("let") && before.startsLine && token.is(name)) return token.span.begin.line;
  }
  return 0;
}

// Each sign of the language, with the unknown ones that look like it or are used for it.
constexpr auto kLookalikes = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"~", "￢⌐˜∽≁\\+`"},
     {"&", "⋀⋏˄∙•⋅⊓⩑"},
     {"|", "⋁⋎˅∣‖¦⊔⩒"},
     {"xor", "≢⇎↮⨁"},
     {"->", "↦↝⇝➔➜➝➞⇾⇨⊇⭢⥽⊢⊨"},
     {"<-", "⊂⊆↤⇽⇦⭠"},
     {"<->", "⇄⇆⇿⬌⭤≣≅"},
     {"*", "×✕⋆"},
     {"/", "÷∕"},
     {"..", "…‥"},
     {"in", "∊ϵ"},
     {"{}", "∅"},
     {"<=", "≦"},
     {">=", "≧"}});

std::string lookalikeOf(std::string_view sign) {
  constexpr char32_t kFullWidth = 0xFEE0;
  if (const char32_t c = firstCodePoint(sign).value; c > kFullWidth + ' ' && c < kFullWidth + 0x7F)
    return std::string(1, static_cast<char>(c - kFullWidth));
  for (const auto& [known, unknown] : kLookalikes) {
    if (unknown.find(sign) != std::string_view::npos) return std::string(known);
  }
  return std::string(sign[0] == '\\' ? nearest(sign, latexCommands()).value_or("") : "");
}

}  // namespace

SyntaxError unknownSign(const Token& sign) {
  SyntaxError error{sign.span, "the sign " + quote(sign.text) + " is not part of the language"};
  if (const std::string meant = lookalikeOf(sign.text); !meant.empty()) suggest(meant, sign.span, error);
  return error;
}

SyntaxError notANumber(const Tree& tree, int name) {
  const std::string word(tree.symbols[tree[name].value]);
  SyntaxError error{tree[name].span, "expected a number, but " + quote(word) + " is just a name"};
  if (const auto meant = nearest(word, namesBefore(tree, error.span, false))) {
    suggest(*meant, error.span, error);
  } else {
    error.message += ": no quantifier binds it, and no line above says \"let " + asExample(word) + " = …\"";
  }
  return error;
}

SyntaxError notASet(const Tree& tree, int name, std::string_view text) {
  const std::string word(tree.symbols[tree[name].value]);
  SyntaxError error{tree[name].span, "there is no set " + quote(word)};
  if (const int line = lineOfLet(word, text); line > error.span.begin.line) {
    error.message += " yet: line " + std::to_string(line) + " names it only for the lines below that";
  } else if (const auto meant = nearest(word, namesBefore(tree, error.span, true))) {
    suggest(*meant, error.span, error);
  } else {
    error.message += "; name it above, as in \"let " + asExample(word) + " = {a, b}\"";
  }
  return error;
}

void suggestKeyword(const Token& before, const Token& found, bool atStatementStart, SyntaxError& error) {
  constexpr auto kStatements =
      std::to_array<std::string_view>({"forall", "exists", "minimize", "maximize", "vary", "fix", "hide",
                                       "soft", "priority", "query", "let", "abducible", "observe"});
  constexpr auto kInfixes = std::to_array<std::string_view>({"and", "or", "xor", "where", "in", "mod"});
  constexpr auto kPrefixes = std::to_array<std::string_view>({"not", "forall", "exists"});
  if (found.kind != Tok::Name || found.startsLine) return;
  if (equalIgnoringCase(before.text, "for") && (found.is("all") || found.is("each") || found.is("every")))
    return suggest("forall", {before.span.begin, found.span.end}, error);
  if (before.is("there") && found.is("exists"))
    return suggest("exists", {before.span.begin, found.span.end}, error);
  if (const auto meant = nearest(found.text, kInfixes)) return suggest(*meant, found.span, error);
  if (before.kind != Tok::Name) return;
  if (before.is("for") || before.is("all") || before.is("every"))
    return suggest("forall", before.span, error);
  if (before.is("some")) return suggest("exists", before.span, error);
  const auto meant = atStatementStart ? nearest(before.text, kStatements) : std::nullopt;
  if (atStatementStart)
    error.message +=
        "; the keywords are minimize, maximize, vary, fix, hide, soft, priority, query, abducible, observe, "
        "let and forall";
  if (const auto prefix = meant ? meant : nearest(before.text, kPrefixes))
    suggest(*prefix, before.span, error);
}

}  // namespace circlet::syntax

#include "language/syntax/parser.h"

#include <array>

#include "language/syntax/expression_parser.h"
#include "language/syntax/lookahead.h"
#include "language/syntax/suggestions.h"

namespace circlet::syntax {
namespace {

using Sort = Statement::Sort;

std::optional<Role> roleNamed(std::string_view word) {
  if (word == "minimize" || word == "minimise") return Role::Minimize;
  if (word == "maximize" || word == "maximise") return Role::Maximize;
  if (word == "vary") return Role::Vary;
  if (word == "fix") return Role::Fix;
  if (word == "hide") return Role::Hidden;
  return std::nullopt;
}

class StatementParser {
 public:
  StatementParser(std::string_view text, Tree& tree)
      : tree_(tree), tokens_(text), scope_(tree), expressions_(text, tokens_, scope_, tree) {}

  void parse(Diagnostics& diagnostics) {
    while (!tokens_.at(Tok::End) && !diagnostics.full()) {
      if (tokens_.takeIf(Tok::LineEnd)) continue;
      try {
        tree_.statements.push_back(statement());
      } catch (const SyntaxError& error) {
        diagnostics.error(error.span, error.message, error.fixes);
        tokens_.recover();
        expressions_.reset();
      }
      scope_.unbindTo(0, tokens_.peek().span.begin);
    }
  }

 private:
  Statement statement() {
    Statement statement{.span = tokens_.peek().span};
    const size_t bindersBefore = tree_.binders.size();
    while (binderAhead(tokens_) == Kind::Forall) {
      if (statement.repeats.size() == kMostRepeats)
        throw SyntaxError{tokens_.peek().span, "quantifiers may nest at most 100 deep"};
      tokens_.take();
      statement.repeats.push_back(expressions_.binders());
    }
    first_ = tokens_.peek();
    const std::string keyword = keywordAhead();
    if (!keyword.empty()) statement.keyword = tokens_.take().span;
    if (const std::optional<Role> role = roleNamed(keyword)) {
      readRoleLine(*role, statement);
    } else if (keyword == "priority") {
      readPriorityLine(statement);
    } else if (keyword == "let") {
      readLet(statement);
    } else {
      if (keyword == "query") statement.sort = Sort::Query;
      if (keyword == "soft") readSoftHead(statement);
      statement.bodyBegin = tokens_.peek().span.begin;
      statement.body = expressions_.formula();
      if (tokens_.peek().text == "?" && statement.sort != Sort::Soft) throw askedWithSign(statement);
    }
    statement.span.end = endStatement(statement.listsEntries() ? "an atom" : "an operator");
    statement.hasBinders = tree_.binders.size() > bindersBefore;
    return statement;
  }

  // Keywords are not reserved: in "soft | hard" and "fix(pump)" they are atoms. Those that the first version
  // of the language lacked are atoms also when they stand alone.
  std::string keywordAhead() const {
    if (!tokens_.at(Tok::Name)) return {};
    std::string word = plainName(first_.text);
    if (!isStatementKeyword(word)) return {};
    const Token second = tokens_.peekSecond();
    if (word == "let") return second.kind == Tok::Name ? word : std::string();
    if (word == "hide" || word == "priority" || roleNamed(word) == Role::Maximize)
      return beginsEntries(second) ? word : std::string();
    const bool arguments = second.kind == Tok::Open && first_.touches(second) && roleNamed(word);
    return needsLeftSide(second.kind) || arguments ? std::string() : word;
  }

  bool beginsEntries(const Token& second) const {
    // "priority * a" and "priority in S" begin a formula if a value has that name.
    if (scope_.isValue(first_) && (second.kind == Tok::Star || second.is("in") || second.is("mod")))
      return false;
    return second.kind == Tok::Name || second.kind == Tok::Star || second.kind == Tok::OpenBracket ||
           (second.kind == Tok::Integer && first_.is("priority"));
  }

  void readWeight(Statement& statement) {
    if (!tokens_.at(Tok::OpenBracket)) return;
    const Position begin = tokens_.take().span.begin;
    statement.weight = expressions_.value();
    if (tokens_.at(Tok::Stop))
      throw SyntaxError{tokens_.peek().span,
                        "a weight is an integer; scale all weights up to avoid fractions"};
    if (!tokens_.takeIf(Tok::CloseBracket)) throw tokens_.expected("\"]\"");
    statement.weightSpan = {begin, tokens_.last().span.end};
  }

  void readLet(Statement& statement) {
    if (!statement.repeats.empty()) throw SyntaxError{statement.keyword, "a \"let\" line cannot be repeated"};
    const Token name = tokens_.take();
    if (const int earlier = scope_.find(name); earlier != kNoNode) {
      throw SyntaxError{name.span, "line " + std::to_string(tree_.definitions[earlier].span.begin.line) +
                                       " already names " + quote(name.text)};
    }
    if (!tokens_.takeIf(Tok::Equal)) throw tokens_.expected("\"=\"");
    statement.sort = Sort::Let;
    const bool braced = tokens_.at(Tok::OpenBrace);
    try {
      statement.body = expressions_.setOrValue();
    } catch (const SyntaxError&) {
      // The lines that use the name are not at fault.
      scope_.define(name, braced || tokens_.last().kind == Tok::DotDot ? Definition::Sort::Set
                                                                       : Definition::Sort::Value);
      throw;
    }
    statement.definition = scope_.define(
        name, isValue(tree_[statement.body].kind) ? Definition::Sort::Value : Definition::Sort::Set);
    if (tokens_.at(Tok::Comma))
      throw SyntaxError{tokens_.peek().span, "the members of a set go in braces: {a, b}"};
  }

  void readSoftHead(Statement& statement) {
    statement.sort = Sort::Soft;
    readWeight(statement);
    if (!labelAhead(tokens_)) return;
    const Token first = tokens_.peek();
    Template& label = statement.label.emplace();
    const int definition = scope_.find(first);
    if (definition != kNoNode && tree_.definitions[definition].sort == Definition::Sort::Variable &&
        tokens_.peekSecond().kind == Tok::Colon) {
      label.arguments = {expressions_.value()};
    } else {
      if (first.isMinusSign()) {
        tokens_.take();
        label.name = "-";
      }
      label.name += plainName(tokens_.take().text);
      label.arguments = expressions_.arguments();
    }
    label.span = {first.span.begin, tokens_.last().span.end};
    if (!tokens_.takeIf(Tok::Colon)) throw tokens_.expected("\":\" after the label");
  }

  void readRoleLine(Role role, Statement& statement) {
    statement.sort = Sort::RoleLine;
    statement.role = role;
    readWeight(statement);
    if (statement.weight != kNoNode && !isMember(role))
      throw SyntaxError{statement.weightSpan, "only \"soft\", \"minimize\" and \"maximize\" take a weight"};
    while (tokens_.at(Tok::Name) || tokens_.at(Tok::Star)) {
      statement.entries.push_back(readRoleEntry());
      if (tokens_.takeIf(Tok::Comma) && !tokens_.at(Tok::Name) && !tokens_.at(Tok::Star))
        throw tokens_.expected("an atom");
    }
  }

  void readPriorityLine(Statement& statement) {
    if (!statement.repeats.empty())
      throw SyntaxError{statement.keyword,
                        "a \"priority\" line cannot be repeated; a pattern such as ab* names many"};
    if (priorityLine_ != 0) {
      throw SyntaxError{statement.keyword,
                        "line " + std::to_string(priorityLine_) +
                            " already gives the priorities; write all levels there, as in a > b > c"};
    }
    priorityLine_ = statement.keyword.begin.line;
    statement.sort = Sort::Priority;
    const auto atEntry = [&] {
      return tokens_.peek().isWord() || tokens_.at(Tok::Star) || tokens_.at(Tok::Integer);
    };
    for (int level = 0;;) {
      if (!atEntry()) throw tokens_.expected("an atom, a label or a pattern");
      statement.entries.push_back({.pattern = readEntry(tokens_.take()), .level = level});
      if (tokens_.at(Tok::LineEnd) && tokens_.ahead().next().kind == Tok::Greater)
        tokens_.joinLineOfOperator();
      if (tokens_.at(Tok::Less))
        throw SyntaxError{tokens_.peek().span, "write the level that matters most first, and then \">\""};
      if (tokens_.takeIf(Tok::Greater)) {
        ++level;
      } else if (!tokens_.takeIf(Tok::Comma) && !atEntry()) {
        return;
      }
    }
  }

  Template readEntry(const Token& name) {
    if (name.kind == Tok::Star) return {"", {}, name.span, ""};
    Template entry{plainName(name.text), {}, name.span};
    if (tokens_.takeIf(Tok::Open)) readRoleArguments(entry);
    if (!entry.patternEnd && tokens_.at(Tok::Star) && tokens_.last().touches(tokens_.peek())) {
      entry.patternEnd = entry.arguments.empty() ? "" : ")";
      tokens_.take();
    }
    entry.span.end = tokens_.last().span.end;
    return entry;
  }

  RoleEntry readRoleEntry() {
    const Token name = tokens_.take();
    Template entry = readEntry(name);
    if (entry.patternEnd) return {.pattern = std::move(entry)};
    if (entry.arguments.empty() && scope_.find(name) != kNoNode)
      throw SyntaxError{name.span,
                        quote(name.text) + " stands for a value or a set here, and not for an atom"};
    return {.atom = expressions_.atom(name, entry.arguments)};
  }

  // They may break off before a "*".
  void readRoleArguments(Template& entry) {
    while (!entry.patternEnd) {
      if (tokens_.at(Tok::Star)) {
        entry.patternEnd = entry.arguments.empty() ? "(" : ",";
        break;
      }
      entry.arguments.push_back(expressions_.valueBeforePattern());
      if (tokens_.at(Tok::Star)) {
        entry.patternEnd = "";
      } else if (tokens_.takeIf(Tok::Close)) {
        return;
      } else if (!tokens_.takeIf(Tok::Comma)) {
        throw tokens_.expected("\",\" or \")\"");
      }
    }
    tokens_.closeParentheses();
    tokens_.take();
    if (tokens_.at(Tok::Comma) && argumentAhead())
      throw SyntaxError{tokens_.last().span,
                        "a \"*\" ends a pattern; to name one argument, repeat the line with \"forall\""};
    tokens_.takeIf(Tok::Close);
  }

  // After the comma in "on(*,2)".
  bool argumentAhead() const {
    TokenStream::Ahead ahead = tokens_.ahead();
    ahead.next();
    return ahead.next().kind == Tok::Close;
  }

  SyntaxError askedWithSign(const Statement& statement) const {
    Fix fix{"Make it a query", {{tokens_.peek().span, ""}}};
    if (statement.sort == Sort::Hard)
      fix.edits.insert(fix.edits.begin(), {{first_.span.begin, first_.span.begin}, "query "});
    return {tokens_.peek().span, "a question begins with \"query\", and has no \"?\"", {fix}};
  }

  Position endStatement(const std::string& expectation) {
    const bool stopped = tokens_.takeIf(Tok::Stop);
    if (tokens_.atStatementEnd()) return tokens_.last().span.end;
    if (stopped) throw SyntaxError{tokens_.peek().span, "write one statement a line"};
    if (tokens_.at(Tok::Close)) throw SyntaxError{tokens_.peek().span, "this parenthesis closes nothing"};
    SyntaxError error = tokens_.expected(expectation + ", or the end of the line");
    if (tokens_.at(Tok::OpenBracket)) error.message += kWeightsPlace;
    if (tokens_.at(Tok::DotDot))
      error.message += "; a range gets its name in a line such as \"let S = 1..8\"";
    suggestKeyword(tokens_.last(), tokens_.peek(), tokens_.last().text.data() == first_.text.data(), error);
    throw SyntaxError(error);
  }

  static constexpr size_t kMostRepeats = 100;

  Tree& tree_;
  TokenStream tokens_;
  Scope scope_;
  ExpressionParser expressions_;
  int priorityLine_ = 0;
  Token first_;  // of the statement, after any "forall"
};

}  // namespace

bool isStatementKeyword(std::string_view word) {
  return word == "let" || word == "soft" || word == "query" || word == "priority" || roleNamed(word);
}

const char* keywordOf(Role role) {
  return std::array{"minimize", "maximize", "vary", "fix", "hide"}[static_cast<size_t>(role)];
}

Tree parseTheory(std::string_view text, Diagnostics& diagnostics) {
  Tree tree;
  StatementParser(text, tree).parse(diagnostics);
  return tree;
}

}  // namespace circlet::syntax

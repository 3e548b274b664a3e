#include "language/syntax/parser.h"

#include <algorithm>
#include <array>

#include "language/syntax/expression_parser.h"
#include "language/syntax/lookahead.h"
#include "language/syntax/suggestions.h"
#include "language/syntax/weights.h"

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
  StatementParser(std::string_view text, Tree& tree, Diagnostics& diagnostics)
      : tree_(tree),
        diagnostics_(diagnostics),
        tokens_(text),
        scope_(tree),
        expressions_(text, tokens_, scope_, tree) {}

  void parse() {
    while (!tokens_.at(Tok::End) && !diagnostics_.full()) {
      if (tokens_.takeIf(Tok::LineEnd)) continue;
      try {
        tree_.statements.push_back(statement());
      } catch (const SyntaxError& error) {
        diagnostics_.error(error.span, error.message, error.fixes);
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
    std::vector<OpenQuantifier> unmarked = readRepeats(statement);
    first_ = tokens_.peek();
    if (!unmarked.empty()) {
      statement.bodyBegin = unmarked[0].begin;
      statement.body = expressions_.formulaUnder(std::move(unmarked));
      repeatOutermost(statement);
    } else if (tokens_.at(Tok::Ask)) {
      statement.sort = Sort::Query;
      statement.keyword = tokens_.take().span;
      statement.bodyBegin = tokens_.peek().span.begin;
      statement.body = expressions_.question(statement.repeats);
    } else if (statement.repeats.empty() && unequalNamesAhead(tokens_, scope_)) {
      readUnequalNames(statement);
    } else {
      readByKeyword(statement);
    }
    statement.span.end = endStatement(statement.listsEntries() ? "an atom" : "an operator");
    statement.hasBinders = tree_.binders.size() > bindersBefore;
    return statement;
  }

  // Gives the last quantifiers if no mark ends them. They then belong to the formula.
  std::vector<OpenQuantifier> readRepeats(Statement& statement) {
    std::vector<OpenQuantifier> unmarked;
    while (binderAhead(tokens_) == Kind::Forall) {
      if (statement.repeats.size() + unmarked.size() == kMostRepeats)
        throw SyntaxError{tokens_.peek().span, "quantifiers may nest at most 100 deep"};
      unmarked.push_back(expressions_.openQuantifier(Kind::Forall));
      if (!unmarked.back().isMarked) continue;
      for (const OpenQuantifier& quantifier : std::exchange(unmarked, {}))
        statement.repeats.push_back(quantifier.binders);
    }
    return unmarked;
  }

  // "∀x (F)" as a whole statement has an instance for each x, which an explanation can then name.
  void repeatOutermost(Statement& statement) const {
    for (; tree_[statement.body].kind == Kind::Forall; statement.body = tree_.operandsOf(statement.body)[0])
      statement.repeats.push_back(static_cast<int>(tree_[statement.body].value));
  }

  void readUnequalNames(Statement& statement) {
    const int left = expressions_.value();
    tokens_.take();
    const int right = expressions_.value();
    const Span span{tree_[left].span.begin, tree_[right].span.end};
    statement.body = tree_.add(Kind::CompareValues, span, std::array{left, right});
    tree_.nodes[statement.body].relation = Relation::Unequal;
    if (!std::exchange(notedUniqueNames_, true))
      diagnostics_.note(span,
                        "different names always stand for different individuals, so this need not be said");
  }

  void readByKeyword(Statement& statement) {
    const std::string keyword = keywordAhead();
    if (!keyword.empty()) statement.keyword = tokens_.take().span;
    if (const std::optional<Role> role = roleNamed(keyword)) return readRoleLine(*role, statement);
    statement.isAbducible = keyword == "abducible";
    if (statement.isAbducible) return readRoleLine(Role::Minimize, statement);
    if (keyword == "observe") statement.sort = Sort::Observation;
    if (keyword == "priority") return readPriorityLine(statement);
    if (keyword == "let") return readLet(statement);
    if (keyword == "query") statement.sort = Sort::Query;
    if (keyword == "soft") readSoftHead(statement);
    statement.bodyBegin = tokens_.peek().span.begin;
    statement.body = expressions_.formula();
    if (tokens_.peek().text == "?" && statement.sort != Sort::Soft) throw askedWithSign(statement);
  }

  // Keywords are not reserved: in "soft | hard" and "fix(pump)" they are atoms. Those that the first version
  // of the language lacked are atoms also when they stand alone.
  std::string keywordAhead() const {
    if (!tokens_.at(Tok::Name)) return {};
    std::string word = plainName(first_.text);
    if (!isStatementKeyword(word)) return {};
    const Token second = tokens_.peekSecond();
    if (word == "let") return second.kind == Tok::Name ? word : std::string();
    if (word == "abducible" || word == "observe") return beginsAbductionLine(second) ? word : std::string();
    if (word == "priority" && second.kind != Tok::Name && startsWithLevelBinders()) return word;
    if (word == "hide" || word == "priority" || roleNamed(word) == Role::Maximize)
      return beginsEntries(second) ? word : std::string();
    const bool arguments = second.kind == Tok::Open && first_.touches(second) && roleNamed(word);
    return needsLeftSide(second.kind) || arguments ? std::string() : word;
  }

  // "observe(a)", "observe & b" and "observe not in S" begin a formula.
  bool beginsAbductionLine(const Token& second) const {
    TokenStream::Ahead ahead = tokens_.ahead();
    ahead.next();
    const Token third = ahead.next();
    if (second.is("in") || (second.kind == Tok::Not && third.is("in"))) return false;
    if (scope_.isValue(first_) && (second.kind == Tok::Star || second.is("mod") || second.isMinusSign()))
      return false;
    if (first_.is("abducible")) return second.kind == Tok::Name || second.kind == Tok::Star;
    if (second.kind == Tok::Open) return !first_.touches(second) && formulaInParenthesesAhead(tokens_);
    return second.kind <= Tok::Not || second.kind == Tok::Forall || second.kind == Tok::Exists ||
           second.kind == Tok::OpenBracket;
  }

  bool startsWithLevelBinders() const {
    TokenStream::Ahead ahead = tokens_.ahead();
    const Token second = ahead.nextInLine();
    // In "priority(a) & forall x in S: p(x)", the colon is the formula's.
    TokenStream::Ahead inside = ahead;
    return levelBindersAhead(second, ahead) && (second.kind != Tok::Open || bindersFollow(inside));
  }

  bool beginsEntries(const Token& second) const {
    // "priority * a" and "priority in S" begin a formula if a value has that name.
    if (scope_.isValue(first_) && (second.kind == Tok::Star || second.is("in") || second.is("mod")))
      return false;
    return second.kind == Tok::Name || second.kind == Tok::Star || second.kind == Tok::OpenBracket ||
           (second.kind == Tok::Integer && first_.is("priority"));
  }

  void readLet(Statement& statement) {
    if (!statement.repeats.empty()) throw SyntaxError{statement.keyword, "a \"let\" line cannot be repeated"};
    const Token name = tokens_.take();
    if (const int earlier = scope_.find(name); earlier != kNoNode) {
      throw SyntaxError{name.span, "line " + std::to_string(tree_.definitions[earlier].span.begin.line) +
                                       " already names " + quote(name.text)};
    }
    if (tokens_.at(Tok::Open)) {
      throw SyntaxError{tokens_.peek().span,
                        "a \"let\" name takes no arguments; list pairs, as in \"let Needs = {(bake,oven), "
                        "(bake,flour)}\", and go through them with \"forall (t,r) in Needs:\""};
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
    readWeight(tokens_, expressions_, statement);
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
    readWeight(tokens_, expressions_, statement);
    if (statement.hasBrackets() && !isMember(role))
      throw SyntaxError{statement.weightSpan, "only \"soft\", \"minimize\" and \"maximize\" take a weight"};
    while (tokens_.at(Tok::Name) || tokens_.at(Tok::Star)) {
      statement.entries.push_back(readRoleEntry());
      if (tokens_.takeIf(Tok::Comma) && !tokens_.at(Tok::Name) && !tokens_.at(Tok::Star))
        throw tokens_.expected("an atom");
    }
  }

  void readPriorityLine(Statement& statement) {
    if (!statement.repeats.empty()) throw repeatedPriority(statement);
    if (priorityLine_ != 0) {
      throw SyntaxError{statement.keyword,
                        "line " + std::to_string(priorityLine_) +
                            " already gives the priorities; write all levels there, as in a > b > c, or a "
                            "level for each t, as in \"priority t in 0..2: ab(*,t)\""};
    }
    priorityLine_ = statement.keyword.begin.line;
    statement.sort = Sort::Priority;
    int level = 0;
    readLevels(statement, level, kNoNode);
  }

  SyntaxError repeatedPriority(const Statement& statement) const {
    SyntaxError error{statement.keyword,
                      "a \"priority\" line cannot be repeated; for a level for each t, write \"priority t in "
                      "0..2: ab(*,t)\""};
    if (statement.repeats.size() > 1) return error;
    const Span binders = tree_.binders[statement.repeats[0]].span;
    error.fixes.push_back({"Move priority to the front",
                           {{{statement.span.begin, binders.begin}, "priority "},
                            {{binders.end, statement.keyword.end}, ":"}}});
    return error;
  }

  void readLevels(Statement& statement, int& level, int binders) {
    const auto atEntry = [&] {
      return tokens_.peek().isWord() || tokens_.at(Tok::Star) || tokens_.at(Tok::Integer);
    };
    for (bool startsLevel = true;;) {
      if (startsLevel && binders == kNoNode && levelBindersAhead(tokens_.peek(), tokens_.ahead())) {
        readRepeatedLevels(statement, level);
        if (!tokens_.at(Tok::Greater) && !tokens_.at(Tok::LineEnd)) return;
      } else if (atEntry()) {
        statement.entries.push_back(
            {.pattern = readEntry(tokens_.take()), .level = level, .binders = binders});
      } else {
        throw tokens_.expected("an atom, a label or a pattern");
      }
      if (tokens_.at(Tok::LineEnd) && tokens_.ahead().next().kind == Tok::Greater)
        tokens_.joinLineOfOperator();
      if (tokens_.at(Tok::Less))
        throw SyntaxError{tokens_.peek().span, "write the level that matters most first, and then \">\""};
      startsLevel = tokens_.takeIf(Tok::Greater);
      level += startsLevel ? 1 : 0;
      if (!startsLevel && !tokens_.takeIf(Tok::Comma) && !atEntry()) return;
    }
  }

  void readRepeatedLevels(Statement& statement, int& level) {
    const bool enclosed = !tupleBinderAhead(tokens_) && tokens_.takeIf(Tok::Open);
    if (binderAhead(tokens_) == Kind::Forall) tokens_.take();
    readLevels(statement, level, expressions_.binders());
    if (enclosed && !tokens_.takeIf(Tok::Close)) throw tokens_.expected("\")\"");
    scope_.unbindTo(0, tokens_.peek().span.begin);
  }

  Template readEntry(const Token& name) {
    if (name.kind == Tok::Star) return {"", {}, name.span, "*"};
    Template entry{plainName(name.text), {}, name.span};
    const int firstNode = sizeOf(tree_.nodes);
    if (tokens_.takeIf(Tok::Open)) {
      readRoleArguments(entry);
    } else if (tokens_.takeIf(Tok::Slash)) {
      if (!tokens_.at(Tok::Integer)) throw tokens_.expected("the number of arguments");
      entry.patternEnd = '/' + std::string(tokens_.take().text);
    }
    if (!entry.patternEnd && tokens_.at(Tok::Star) && tokens_.last().touches(tokens_.peek())) {
      entry.patternEnd = entry.arguments.empty() ? "*" : ")*";
      tokens_.take();
    }
    const auto isAnyValue = [&](const Node& node) {
      return node.kind == Kind::Name && tree_.symbols[node.value] == "*";
    };
    if (!entry.patternEnd && std::any_of(tree_.nodes.begin() + firstNode, tree_.nodes.end(), isAnyValue))
      entry.patternEnd = ")";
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
      if (tokens_.at(Tok::Star) && (tokens_.peekSecond().kind != Tok::Comma || !closingAhead(tokens_))) {
        entry.patternEnd = entry.arguments.empty() ? "(*" : ",*";
        break;
      }
      entry.arguments.push_back(expressions_.valueInPattern());
      if (tokens_.at(Tok::Star)) {
        entry.patternEnd = "*";
      } else if (tokens_.takeIf(Tok::Close)) {
        return;
      } else if (!tokens_.takeIf(Tok::Comma)) {
        throw tokens_.expected("\",\" or \")\"");
      }
    }
    if (tokens_.peekSecond().kind == Tok::Comma && closingAhead(tokens_))
      throw SyntaxError{tokens_.peek().span, "a \"*\" stands for a whole argument, or ends the pattern"};
    const bool isClosed = tokens_.peekSecond().kind == Tok::Close;
    if (!isClosed) tokens_.closeParenthesis();
    tokens_.take();
    if (isClosed) tokens_.take();
  }

  SyntaxError askedWithSign(const Statement& statement) const {
    Fix fix{"Make it a query", {{tokens_.peek().span, ""}}};
    if (statement.sort == Sort::Hard)
      fix.edits.insert(fix.edits.begin(), {{first_.span.begin, first_.span.begin}, "query "});
    return {tokens_.peek().span, "a question begins with \"query\", and has no \"?\"", {fix}};
  }

  Position endStatement(const std::string& expectation) {
    if (tokens_.last().kind == Tok::Integer && tokens_.peek().text == "." &&
        tokens_.peekSecond().kind == Tok::Integer && tokens_.peek().touches(tokens_.peekSecond()))
      throw SyntaxError{tokens_.peek().span, "numbers are integers here; scale them up to avoid fractions"};
    const bool stopped = tokens_.takeIf(Tok::Stop);
    tree_.sharesLines |= stopped && !tokens_.atStatementEnd();
    if (stopped || tokens_.atStatementEnd()) return tokens_.last().span.end;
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
  Diagnostics& diagnostics_;
  TokenStream tokens_;
  Scope scope_;
  ExpressionParser expressions_;
  int priorityLine_ = 0;
  bool notedUniqueNames_ = false;
  Token first_;  // of the statement, after any "forall"
};

}  // namespace

bool isStatementKeyword(std::string_view word) {
  return word == "let" || word == "soft" || word == "query" || word == "priority" || word == "abducible" ||
         word == "observe" || roleNamed(word);
}

const char* keywordOf(Role role) {
  return std::array{"minimize", "maximize", "vary", "fix", "hide"}[static_cast<size_t>(role)];
}

Tree parseTheory(std::string_view text, Diagnostics& diagnostics) {
  Tree tree;
  StatementParser(text, tree, diagnostics).parse();
  return tree;
}

}  // namespace circlet::syntax

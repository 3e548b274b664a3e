#include "language/foreign_spellings.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>

#include "language/syntax/lexer.h"
#include "logic/atom_names.h"

namespace circlet {
namespace {

struct Connective {
  std::string_view word;
  std::string_view sign;
  size_t leastOperands;
  size_t mostOperands;
};

constexpr auto kConnectives = std::to_array<Connective>({{"true", "true", 0, 0},
                                                         {"false", "false", 0, 0},
                                                         {"not", "~", 1, 1},
                                                         {"and", "&", 2, SIZE_MAX},
                                                         {"or", "|", 2, SIZE_MAX},
                                                         {"xor", "^", 2, SIZE_MAX},
                                                         {"implies", "->", 2, 2},
                                                         {"iff", "<->", 2, 2},
                                                         {"equivalent", "<->", 2, 2}});

struct Misreading {
  const Connective* connective;
  std::string meant;
};

std::optional<Misreading> misreadingOf(std::string_view atom) {
  const std::string_view predicate = predicateOf(atom);
  if (predicate[0] < 'A' || predicate[0] > 'Z') return std::nullopt;
  const std::vector<std::string_view> operands = argumentsOf(atom);
  for (const Connective& connective : kConnectives) {
    if (!equalIgnoringCase(predicate, connective.word) || operands.size() < connective.leastOperands ||
        operands.size() > connective.mostOperands)
      continue;
    // "Or(1,2)" is a gate's name, since a number is no formula.
    if (std::any_of(operands.begin(), operands.end(),
                    [](auto operand) { return isDigit(operand[0]) || operand[0] == '-'; }))
      return std::nullopt;
    std::string meant(operands.size() < 2 ? connective.sign : "(");
    for (size_t index = 0; index < operands.size(); ++index) {
      if (index > 0) meant.append(" ").append(connective.sign).append(" ");
      meant += operands[index];
    }
    return Misreading{&connective, operands.size() < 2 ? meant : meant + ')'};
  }
  return std::nullopt;
}

// Follows a text that has only facts and rules such as "p <- q, not r".
class ArrowRules {
 public:
  Fix program{"Make it a logic program", {}};
  Fix conjunction{"Write & (and)", {}};  // for the commas between literals

  // False if the text is no such rules.
  bool take(const Token& token, const Token& last) {
    if (token.kind == Tok::End || (token.kind == Tok::LineEnd && depth_ == 0)) {
      if (afterAtom_) program.edits.push_back({{last.span.end, last.span.end}, "."});
      inBody_ = inBody_ && !afterAtom_;
      afterAtom_ = false;
      return true;
    }
    if (depth_ > 0 || (token.kind == Tok::Open && last.kind == Tok::Name)) {
      if (token.kind == Tok::Open) ++depth_;
      if (token.kind == Tok::Close) --depth_;
      return true;
    }
    if (afterAtom_) return takeSign(token, last);
    afterAtom_ = token.kind == Tok::Name && token.text[0] >= 'a' && token.text[0] <= 'z';
    return afterAtom_ || (inBody_ && token.text == "not");
  }

 private:
  bool takeSign(const Token& token, const Token& last) {
    const bool joins = inBody_ && (token.kind == Tok::And || token.kind == Tok::Comma);
    if (!joins && token.kind != Tok::Stop && (inBody_ || token.kind != Tok::ImpliedBy)) return false;
    if (token.kind == Tok::Comma) conjunction.edits.push_back({token.span, " &"});
    inBody_ = token.kind != Tok::Stop;
    afterAtom_ = false;
    program.edits.push_back(joins ? Edit{{last.span.end, token.span.end}, ","}
                                  : Edit{token.span, inBody_ ? ":-" : "."});
    return true;
  }

  bool inBody_ = false;
  bool afterAtom_ = false;
  int depth_ = 0;
};

std::optional<ArrowRules> arrowRulesOf(std::string_view text) {
  ArrowRules rules;
  Lexer lexer(text);
  for (Token last, token = lexer.next();; last = std::exchange(token, lexer.next())) {
    const std::string_view comment = lexer.comment().text;
    if ((!comment.empty() && comment[0] != '%') || !rules.take(token, last)) return std::nullopt;
    if (token.kind == Tok::End) return rules;
  }
}

}  // namespace

void warnOfCapitalisedConnectives(const syntax::Tree& tree, const AtomTable& atoms,
                                  Diagnostics& diagnostics) {
  std::map<int, std::vector<Edit>> suspects;
  for (int node = 0; node < sizeOf(atoms.mentionsByNode()); ++node) {
    const int atom = atoms.mentionsByNode()[node].firstAtom;
    const int count = atoms.mentionsByNode()[node].count;
    // An atom that has variables, or that a role line names, is meant as one.
    if (count == 0 || tree[node].count > 0 || atoms[atom].inRoleLine) continue;
    if (const std::optional<Misreading> misreading = misreadingOf(atoms.name(atom)))
      suspects[atom].push_back({tree[node].span, misreading->meant});
  }
  for (const auto& [atom, edits] : suspects) {
    const Misreading misreading = misreadingOf(atoms.name(atom)).value();
    const std::string kind = misreading.connective->mostOperands == 0 ? "constant " : "connective ";
    diagnostics.warning(edits[0].span,
                        quote(atoms.name(atom)) + " is read as an atom, and not as the " + kind +
                            quote(misreading.connective->word) + "; did you mean " + quote(misreading.meant) +
                            "?",
                        {{"Write " + misreading.meant, edits}});
  }
}

void warnOfNotInRules(std::string_view text, Diagnostics& diagnostics) {
  if (text.find("not") == std::string_view::npos) return;
  Fix classical{"Write ~ (classical not)", {}};
  Lexer lexer(text);
  bool inBody = false;
  for (Token token = lexer.next(), last; token.kind != Tok::End; last = std::exchange(token, lexer.next())) {
    inBody =
        token.kind == Tok::ImpliedBy || (inBody && token.kind != Tok::LineEnd && token.kind != Tok::Stop);
    const bool isArgument = token.kind == Tok::Comma || token.kind == Tok::Close;
    if (inBody && last.kind == Tok::Not && last.text == "not" && !isArgument && !token.is("in"))
      classical.edits.push_back({{last.span.begin, token.span.begin}, "~"});
  }
  if (classical.edits.empty()) return;
  const Span first = classical.edits[0].span;
  std::vector<Fix> fixes{std::move(classical)};
  if (const std::optional<ArrowRules> rules = arrowRulesOf(text)) fixes.insert(fixes.begin(), rules->program);
  diagnostics.warning(first,
                      "this \"not\" is classical negation, and not negation as failure: \"r <- not p\" means "
                      "\"r | p\". For the stable models of a logic program, write \"r :- not p.\"",
                      std::move(fixes));
}

void explainCommasInRules(std::string_view text, Diagnostics& diagnostics) {
  const std::optional<ArrowRules> rules = arrowRulesOf(text);
  if (!rules || rules->conjunction.edits.empty()) return;
  diagnostics.replaceAllByError(
      rules->conjunction.edits[0].span,
      "a comma means \"and\" only in a logic program, whose rules read \"p :- q, r.\"",
      {rules->program, rules->conjunction});
}

void warnOfCaretForAnd(std::string_view text, Diagnostics& diagnostics) {
  if (text.find('^') == std::string_view::npos) return;
  Fix conjunction{"Write & (and)", {}};
  Fix parity{"Write xor", {}};
  Lexer lexer(text);
  for (Token token = lexer.next(); token.kind != Tok::End; token = lexer.next()) {
    if (token.kind == Tok::And) return;
    if (token.text != "^") continue;
    conjunction.edits.push_back({token.span, "&"});
    const auto at = static_cast<size_t>(token.text.data() - text.data());
    const bool spaced = at > 0 && text.substr(at - 1, 3) == " ^ ";
    parity.edits.push_back({token.span, spaced ? "xor" : " xor "});
  }
  if (conjunction.edits.empty()) return;
  const Span first = conjunction.edits[0].span;
  diagnostics.warning(first,
                      "\"^\" is exclusive or (xor), and this theory never uses \"&\"; did you mean \"and\"?",
                      {std::move(conjunction), std::move(parity)});
}

}  // namespace circlet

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

struct ArrowRules {
  Fix program{"Make it a logic program", {}};
  Fix conjunction{"Write & (and)", {}};  // for the commas between literals
};

// If the text has only facts and rules such as "p <- q, not r".
std::optional<ArrowRules> arrowRulesOf(std::string_view text) {
  ArrowRules rules;
  std::vector<Edit>& edits = rules.program.edits;
  Lexer lexer(text);
  bool inBody = false;
  bool afterAtom = false;
  int depth = 0;
  for (Token last, token = lexer.next();; last = std::exchange(token, lexer.next())) {
    const Tok kind = token.kind;
    if (!lexer.comment().text.empty() && lexer.comment().text[0] != '%') return std::nullopt;
    if (kind == Tok::End || (kind == Tok::LineEnd && depth == 0)) {
      if (afterAtom) edits.push_back({{last.span.end, last.span.end}, "."});
      if (kind == Tok::End) return rules;
      inBody = inBody && !afterAtom;
      afterAtom = false;
    } else if (depth > 0 || (kind == Tok::Open && last.kind == Tok::Name)) {
      depth += kind == Tok::Open ? 1 : kind == Tok::Close ? -1 : 0;
    } else if (!afterAtom) {
      afterAtom = kind == Tok::Name && token.text[0] >= 'a' && token.text[0] <= 'z';
      if (!afterAtom && !(inBody && token.text == "not")) return std::nullopt;
    } else {
      const bool joins = inBody && (kind == Tok::And || kind == Tok::Comma);
      if (!joins && kind != Tok::Stop && (inBody || kind != Tok::ImpliedBy)) return std::nullopt;
      if (kind == Tok::Comma) rules.conjunction.edits.push_back({token.span, " &"});
      inBody = kind != Tok::Stop;
      afterAtom = false;
      edits.push_back(joins ? Edit{{last.span.end, token.span.end}, ","}
                            : Edit{token.span, inBody ? ":-" : "."});
    }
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

#include "language/expansion/ground_text.h"

#include <algorithm>
#include <array>

#include "language/syntax/parser.h"
#include "logic/atom_names.h"

namespace circlet::expansion {
namespace {

// A subformula's text, with its outermost sign.
struct Piece {
  std::string text;
  syntax::Kind kind;
  Weight factor = 1;
  bool onRight = false;
};

// The tightest is lowest.
int loosenessOf(syntax::Kind kind) {
  if (kind <= syntax::Kind::Not) return 0;
  if (kind == syntax::Kind::CompareCounts) return 1;
  return 2 + static_cast<int>(kind == syntax::Kind::ImpliedBy ? syntax::Kind::Implies : kind) -
         static_cast<int>(syntax::Kind::And);
}

void appendOperand(std::string& text, const Piece& operand, int looseness) {
  const bool enclosed = loosenessOf(operand.kind) >= looseness;
  text.append(enclosed ? "(" : "").append(operand.text).append(enclosed ? ")" : "");
}

std::string countText(std::span<const Piece> terms, syntax::Relation relation, WeightSum constant) {
  std::array<std::string, 2> sides;
  for (const Piece& term : terms) {
    std::string& side = sides[term.onRight ? 1 : 0];
    if (!side.empty()) side += " + ";
    // On the right, a lone name or "abs(1)" would be taken for a number.
    const bool numberLike =
        term.onRight && (term.text.find('(') == std::string::npos || term.text.starts_with("abs("));
    if (term.factor != 1 || numberLike) side += std::to_string(term.factor) + " * ";
    appendOperand(side, term, 1);
  }
  if (sides[0].empty()) sides[0] = "0";
  if (sides[1].empty()) {
    sides[1] = Decimal{constant}.text();
  } else {
    // In pieces of 64 bits. All that lie beyond the factors' total mean the same.
    constant = std::clamp(constant, WeightSum{-2} * INT64_MAX, WeightSum{2} * INT64_MAX);
    while (constant != 0) {
      const WeightSum piece = std::clamp<WeightSum>(constant, -INT64_MAX, INT64_MAX);
      sides[1] += (piece < 0 ? " - " : " + ") + Decimal{piece < 0 ? -piece : piece}.text();
      constant -= piece;
    }
  }
  return sides[0] + std::array{" >= ", " <= ", " = ", " != ", " > ", " < "}[static_cast<size_t>(relation)] +
         sides[1];
}

std::string connectiveText(std::span<const Piece> operands, syntax::Kind kind) {
  constexpr std::array kSigns{" & ", " ^ ", " | ", " -> ", " <- ", " <-> "};
  std::string text = kind == syntax::Kind::Not ? "~" : "";
  for (const Piece& operand : operands) {
    if (&operand != operands.data())
      text += kSigns[static_cast<size_t>(kind) - static_cast<size_t>(syntax::Kind::And)];
    appendOperand(text, operand, std::max(1, loosenessOf(kind)));
  }
  return text;
}

std::string entriesText(std::span<const GroundEntry> entries) {
  std::string text;
  int level = 0;
  for (const GroundEntry& entry : entries) {
    text.append(std::exchange(level, entry.level) < entry.level ? " > " : " ")
        .append(closedPattern(entry.text));
  }
  return text;
}

}  // namespace

std::string formulaText(const Instance& instance) {
  std::vector<Piece> pieces;
  for (const GroundFormula::Node& node : instance.formula.nodes) {
    if (node.kind == syntax::Kind::Scale) {
      pieces.back().factor = node.value;
      pieces.back().onRight = node.onRight;
    } else if (node.kind == syntax::Kind::Atom) {
      instance.formula.appendName(pieces.emplace_back(Piece{"", node.kind}).text, node, instance.evaluator);
    } else if (node.kind == syntax::Kind::Constant) {
      pieces.push_back({node.value != 0 ? "true" : "false", node.kind});
    } else {
      const std::span<const Piece> operands = std::span(pieces).last(node.count);
      std::string text = node.kind == syntax::Kind::CompareCounts
                             ? countText(operands, node.relation, instance.formula.constants[node.value])
                             : connectiveText(operands, node.kind);
      pieces.erase(pieces.end() - node.count, pieces.end());
      pieces.push_back({std::move(text), node.kind});
    }
  }
  return std::move(pieces.back().text);
}

std::string headText(const Instance& instance) {
  using Sort = syntax::Statement::Sort;
  const syntax::Statement& statement = instance.statement;
  const std::string weight = !statement.probability.empty() ? " [p=" + statement.probability + "]"
                             : statement.weight == syntax::kNoNode
                                 ? ""
                                 : " [" + std::to_string(instance.weight) + "]";
  if (statement.sort == Sort::Priority) return "priority";
  if (statement.isOfAbduction()) return statement.isAbducible ? "abducible" : "observe ";
  if (statement.sort == Sort::RoleLine) return syntax::keywordOf(statement.role) + weight;
  if (statement.sort == Sort::Soft)
    return "soft" + weight + ' ' + (instance.label.empty() ? "" : instance.label + ": ");
  return statement.sort == Sort::Query ? "query " : "";
}

std::string statementText(const Instance& instance) {
  if (instance.statement.listsEntries()) return headText(instance) + entriesText(instance.entries);
  const std::string formula = formulaText(instance);
  // An atom called "in" would be taken for that word.
  if (instance.statement.isOfAbduction() &&
      (formula == "in" || formula.starts_with("in ") || formula.starts_with("in(")))
    return headText(instance) + "true & (" + formula + ')';
  if (instance.statement.sort != syntax::Statement::Sort::Hard) return headText(instance) + formula;
  return syntax::isStatementKeyword(formula.substr(0, formula.find_first_of("( "))) ? '(' + formula + ')'
                                                                                    : formula;
}

}  // namespace circlet::expansion

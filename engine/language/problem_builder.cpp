#include "language/problem_builder.h"

#include <algorithm>
#include <array>

#include "language/expansion/ground_text.h"
#include "logic/clausifier.h"

namespace circlet {

void ProblemBuilder::add(const expansion::Instance& instance) {
  using Sort = syntax::Statement::Sort;
  const syntax::Statement& written = instance.statement;
  if (written.sort == Sort::RoleLine) return addRoleLine(instance);
  if (written.sort == Sort::Priority) return addPriorityLine(instance);
  reading_.outline.formulaStarts.push_back(written.bodyBegin);
  pool_.clear();
  const Formula formula =
      lower(instance, written.sort == Sort::Query ? AtomTable::Use::Query : AtomTable::Use::Formula);
  const bool repeated = !written.repeats.empty();
  if (written.sort == Sort::Query) {
    const int statement = problem_.addStatement({Statement::Kind::Query, 0, written.span});
    const Lit holds = Clausifier(pool_, problem_, problem_.queryDefinitions).define(formula);
    problem_.queries.push_back({statement, holds, pool_.variables()});
    reading_.queryInstances.push_back({instance.evaluator.binding(), repeated ? formulaText(instance) : ""});
    return;
  }
  if (written.sort == Sort::Observation) {
    const int statement = problem_.addStatement({Statement::Kind::Observation, 0, written.span});
    return problem_.observations.push_back(
        {statement, Clausifier(pool_, problem_, problem_.constraints).define(formula)});
  }
  const bool soft = written.sort == Sort::Soft;
  const int statement = problem_.addStatement(
      {soft ? Statement::Kind::Soft : Statement::Kind::Hard, soft ? ++softCount_ : 0, written.span});
  if (written.label) problem_.labels[softCount_] = instance.label;
  if (soft) problem_.ofSoft.setWeight(softCount_, instance.weight);
  if (soft && repeated)
    reading_.softInstances.push_back({softCount_, written.span.begin.line, instance.evaluator.binding()});
  Clausifier(pool_, problem_, problem_.constraints).require(formula, statement);
}

// The instances of one role line make one line of the outline.
void ProblemBuilder::addRoleLine(const expansion::Instance& instance) {
  std::vector<Outline::RoleLine>& lines = reading_.outline.roleLines;
  const syntax::Statement& written = instance.statement;
  if (std::exchange(lastRoleLine_, &written) != &written)
    lines.push_back({written.role, written.span, written.keyword, {}});
  if (written.hasBrackets()) lines.back().weight = written.weightSpan;
  for (const expansion::GroundEntry& entry : instance.entries) {
    Outline::RoleEntry& added =
        lines.back().entries.emplace_back(Outline::RoleEntry{entry.text, entry.span, {}, instance.weight});
    if (entry.node != syntax::kNoNode)
      added.atoms.push_back(atoms_.mention(entry.text, entry.node, AtomTable::Use::RoleLine));
  }
}

void ProblemBuilder::addPriorityLine(const expansion::Instance& instance) {
  Outline::PriorityLine line{instance.statement.span, instance.statement.keyword, {}};
  for (const expansion::GroundEntry& entry : instance.entries)
    line.entries.push_back({entry.text, entry.span, entry.level, entry.isRepeated});
  reading_.outline.priorityLine = std::move(line);
}

Formula ProblemBuilder::lower(const expansion::Instance& instance, AtomTable::Use use) {
  stack_.clear();
  for (const expansion::GroundFormula::Node& node : instance.formula.nodes) {
    if (node.kind == syntax::Kind::Atom) {
      name_.clear();
      instance.formula.appendName(name_, node, instance.evaluator);
      stack_.push_back({pool_.variable(atoms_[atoms_.mention(name_, node.count, use)].var)});
    } else if (node.kind == syntax::Kind::Constant) {
      stack_.push_back({pool_.constant(node.value != 0)});
    } else if (node.kind == syntax::Kind::Not) {
      stack_.back().formula = ~stack_.back().formula;
    } else if (node.kind == syntax::Kind::Scale) {
      stack_.back() = {stack_.back().formula, node.value, node.onRight};
    } else {
      const std::span<const Lowered> parts = std::span(stack_).last(node.count);
      operands_.clear();
      // What stands on the right of a count goes to the left as its negation.
      for (const Lowered& part : parts) operands_.push_back(part.onRight ? ~part.formula : part.formula);
      const Formula whole = node.kind == syntax::Kind::CompareCounts
                                ? compare(node.relation, parts, instance.formula.constants[node.value])
                                : connect(node.kind);
      stack_.resize(stack_.size() - node.count);
      stack_.push_back({whole});
    }
  }
  return stack_.back().formula;
}

Formula ProblemBuilder::connect(syntax::Kind kind) {
  if (kind == syntax::Kind::And) return pool_.allOf(operands_);
  if (kind == syntax::Kind::Or) return pool_.anyOf(operands_);
  if (kind == syntax::Kind::Implies || kind == syntax::Kind::ImpliedBy) {
    // Everything but the final conclusion is a premise.
    Formula& conclusion = kind == syntax::Kind::Implies ? operands_.back() : operands_.front();
    conclusion = ~conclusion;
    return ~pool_.allOf(operands_);
  }
  // a <-> b is ~(a ^ b), so each link of such a chain negates the parity once.
  const Formula odd = pool_.oddOf(operands_);
  return kind == syntax::Kind::Iff && operands_.size() % 2 == 0 ? ~odd : odd;
}

Formula ProblemBuilder::compare(syntax::Relation relation, std::span<const Lowered> terms, WeightSum bound) {
  using syntax::Relation;
  const bool weighted =
      std::any_of(terms.begin(), terms.end(), [](const Lowered& term) { return term.factor != 1; });
  std::vector<Weight> weights;
  for (const Lowered& term : terms) {
    if (weighted) weights.push_back(term.factor);
    if (term.onRight) bound += term.factor;
  }
  const auto atLeast = [&](WeightSum least) { return pool_.atLeast(least, operands_, weights); };
  if (relation == Relation::AtLeast) return atLeast(bound);
  if (relation == Relation::Greater) return atLeast(bound + 1);
  if (relation == Relation::AtMost) return ~atLeast(bound + 1);
  if (relation == Relation::Less) return ~atLeast(bound);
  const Formula equal = pool_.allOf(std::array{atLeast(bound), ~atLeast(bound + 1)});
  return relation == Relation::Equal ? equal : ~equal;
}

}  // namespace circlet

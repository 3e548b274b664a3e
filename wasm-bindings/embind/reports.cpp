#include "reports.h"

#include <array>

namespace circlet {
namespace {

template <typename Enum, size_t N>
Json named(Enum value, const std::array<const char*, N>& names) {
  return json(names[static_cast<size_t>(value)]);
}

}  // namespace

Json json(Span span) {
  return jsonObject({{"line", span.begin.line},
                     {"column", span.begin.column},
                     {"endLine", span.end.line},
                     {"endColumn", span.end.column}});
}

Json json(Role role) { return named(role, std::array{"minimize", "maximize", "vary", "fix", "hide"}); }
Json json(ResultKind kind) {
  return named(kind, std::array{"model", "mcs", "strategy", "explanation", "diagnosis", "cutset"});
}
Json json(Half half) { return named(half, std::array{"network", "scenario", "circuit", "observations"}); }
Json json(Format format) { return json(rowOf(format).name); }

Json json(const FormatRow& row) {
  const auto itself = [](auto value) { return value; };
  return jsonObject({{"title", row.title},
                     {"extension", row.extensions[0]},
                     {"syntax", row.syntax},
                     {"isWritten", row.without != nullptr},
                     {"hardForms", jsonArray(row.hardForms, itself)},
                     {"roles", jsonArray(row.roles, itself)},
                     {"statementNoun", row.statementNoun},
                     {"atomNoun", row.atomNoun},
                     {"modelNoun", row.modelNoun},
                     {"hasGroups", row.hasGroups},
                     {"hasTerms", row.hasTerms},
                     {"hasConflicts", row.hasConflicts},
                     {"isProgram", row.isProgram},
                     {"hasLines", row.hasLines}});
}

Json json(const Edit& edit) { return jsonObject({{"span", edit.span}, {"text", edit.text}}); }
Json json(const Fix& fix) { return jsonObject({{"label", fix.label}, {"edits", fix.edits}}); }

Json json(const Diagnostic& diagnostic) {
  return jsonObject({{"severity", named(diagnostic.severity, std::array{"error", "warning", "note"})},
                     {"file", diagnostic.file},
                     {"span", diagnostic.span},
                     {"message", diagnostic.message},
                     {"fixes", diagnostic.fixes}});
}

Json json(const Outline::RoleEntry& entry) {
  return jsonObject({{"text", entry.text}, {"span", entry.span}, {"atoms", entry.atoms}});
}

Json json(const Outline::RoleLine& line) {
  return jsonObject({{"role", line.role},
                     {"span", line.span},
                     {"keyword", line.keyword},
                     {"entries", line.entries},
                     {"weight", onlyIf(line.weight.has_value(), line.weight)}});
}

Json json(const Outline::PriorityEntry& entry) {
  return jsonObject({{"text", entry.text}, {"span", entry.span}, {"level", entry.level + 1}});
}

Json json(const Outline::PriorityLine& line) {
  return jsonObject({{"span", line.span}, {"keyword", line.keyword}, {"entries", line.entries}});
}

Json json(const Outline::Name& name) {
  return jsonObject({{"kind", named(name.kind, std::array{"variable", "value", "set"})},
                     {"name", name.name},
                     {"meaning", name.meaning},
                     {"spans", name.spans},
                     {"binder", onlyIf(name.binder.has_value(), name.binder)},
                     {"scope", onlyIf(name.scope.has_value(), name.scope)}});
}

Json json(const SoftInstance& instance) {
  return {'[' + json(instance.number).text + ',' +
          jsonObject({{"line", instance.line}, {"binding", instance.binding}}).text + ']'};
}

Json json(const QueryInstance& instance) {
  return instance.formula.empty() ? Json{"null"}
                                  : jsonObject({{"binding", instance.binding}, {"text", instance.formula}});
}

Json json(const ShownModel& model) {
  return jsonObject({{"size", model.size}, {"set", model.set}, {"atoms", model.atoms}});
}

Json json(const ForgottenVary& advice) {
  return jsonObject({{"atoms", advice.atoms},
                     {"answer", advice.wouldHold ? "all" : "none"},
                     {"mayBeExceptions", onlyIf(advice.mayBeExceptions, true)}});
}

Json json(const QueryAnswer& answer) {
  return jsonObject(
      {{"holdsIn", answer.holdsIn}, {"failsIn", answer.failsIn}, {"ifVarying", answer.ifVarying}});
}

Json json(const Consequences& found) {
  return jsonObject({{"hasResults", found.hasResults}, {"all", found.all}, {"none", found.none}});
}

Json json(const Necessity& necessity) {
  return jsonObject(
      {{"softNumber", necessity.softNumber}, {"atom", necessity.atom}, {"statements", necessity.statements}});
}

Json json(const Verdict& verdict) {
  return jsonObject({{"type", named(verdict.kind, std::array{"minimal", "breaks", "beaten", "insufficient"})},
                     {"statements", verdict.statements},
                     {"model", verdict.model},
                     {"smaller", verdict.smaller},
                     {"level", verdict.level + 1},
                     {"necessities", verdict.necessities}});
}

Json conflictAsJson(const Reading& source, const ConflictReading& reading) {
  const Problem& problem = source.problem;
  std::vector<const Atom*> atoms(problem.variableCount());
  for (const Atom& atom : problem.atoms) atoms[atom.lit.var()] = &atom;
  const auto literalAsJson = [&](Lit lit) {
    const Atom* const atom = atoms[lit.var()];
    return atom != nullptr ? NamedLiteral{atom->name, atom->lit == lit}
                           : NamedLiteral{"_" + std::to_string(lit.var() + 1), lit.positive()};
  };
  std::vector<int> constraintCounts(problem.statements.size());
  std::vector<bool> hasClause(problem.statements.size());
  for (const Constraint constraint : problem.constraints) {
    if (constraint.statement == kNoStatement) continue;
    ++constraintCounts[constraint.statement];
    hasClause[constraint.statement] = constraint.isClause();
  }
  for (const EncodedStatement& encoded : source.encoded) hasClause[encoded.statement] = false;
  const auto stepAsJson = [&](const Inference& step) {
    const bool isClause = constraintCounts[step.statement] == 1 && hasClause[step.statement];
    return jsonObject({{"statement", step.statement},
                       {"isClause", onlyIf(isClause, true)},
                       {"premises", jsonArray(step.premises, literalAsJson)},
                       {"conclusions", jsonArray(step.conclusions, literalAsJson)},
                       {"supposed", step.supposed.exists() ? json(literalAsJson(step.supposed)) : Json{}},
                       {"alternatives", onlyIf(step.isClause, jsonArray(step.alternatives, literalAsJson))}});
  };
  return jsonObject({{"set", reading.set},
                     {"isChain", reading.refutation.isChain},
                     {"steps", jsonArray(reading.refutation.steps, stepAsJson)}});
}

}  // namespace circlet

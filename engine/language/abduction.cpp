#include "language/abduction.h"

#include <algorithm>

#include "logic/atom_names.h"
#include "reading/spans.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr int kMostStatementsForOffer = 200;

struct Mention {
  int atom;  // the first instance
  bool positive;
};

// Empty if the formula has an equivalence, a parity or a count, in which an atom stands both ways.
std::vector<Mention> mentionsIn(const syntax::Tree& tree, const AtomTable& atoms, int formula) {
  using syntax::Kind;
  std::vector<Mention> mentions;
  for (std::vector<std::pair<int, bool>> pending{{formula, true}}; !pending.empty();) {
    const auto [node, positive] = pending.back();
    pending.pop_back();
    const Kind kind = tree[node].kind;
    if (kind == Kind::Iff || kind == Kind::Xor || kind == Kind::CompareCounts) return {};
    if (kind == Kind::Atom && node < sizeOf(atoms.mentionsByNode()) && atoms.mentionsByNode()[node].count > 0)
      mentions.push_back({atoms.mentionsByNode()[node].firstAtom, positive});
    if (kind < Kind::Not || kind > Kind::Exists) continue;
    for (int index = tree[node].count - 1; index >= 0; --index) {
      const bool isPremise =
          (kind == Kind::Implies && index < tree[node].count - 1) || (kind == Kind::ImpliedBy && index > 0);
      pending.emplace_back(tree.operandsOf(node)[index], positive != (isPremise || kind == Kind::Not));
    }
  }
  return mentions;
}

bool statesFacts(const syntax::Tree& tree, int formula) {
  const auto isAtom = [&](int node) { return tree[node].kind == syntax::Kind::Atom; };
  const std::span<const int> parts = tree.operandsOf(formula);
  return isAtom(formula) ||
         (tree[formula].kind == syntax::Kind::And && std::all_of(parts.begin(), parts.end(), isAtom));
}

// It goes by predicates, so that one mention with variables stands for all its instances.
class CauseFinder {
 public:
  CauseFinder(const syntax::Tree& tree, const AtomTable& atoms, const Problem& problem)
      : tree_(tree),
        atoms_(atoms),
        problem_(problem),
        minimises_(std::any_of(problem.roles.begin(), problem.roles.end(), isMember)) {}

  // False unless the theory is just facts and rules from causes to their effects.
  bool find() {
    for (const syntax::Statement& statement : tree_.statements) {
      if (statement.sort == syntax::Statement::Sort::Priority || statement.hasBrackets()) return false;
      if (statement.sort != syntax::Statement::Sort::Hard) continue;
      std::vector<Mention> mentions = mentionsIn(tree_, atoms_, statement.body);
      if (mentions.empty()) return false;
      for (const Mention& mention : mentions) {
        if (mention.positive) forced_.intern(predicateAt(mention));
      }
      (statesFacts(tree_, statement.body) ? facts_ : rules_).push_back({&statement, std::move(mentions)});
    }
    return std::all_of(rules_.begin(), rules_.end(), [&](const Line& rule) { return noteRule(rule); });
  }

  std::optional<Diagnostic> offer(const Outline& outline) const {
    Fix fix{"Ask for explanations", {}};
    std::optional<Mention> effect;
    Span place;
    for (const Line& fact : facts_) {
      const auto isEffect = [&](const Mention& mention) {
        return effects_.find(predicateAt(mention)) != Symbols::kNone;
      };
      if (!std::all_of(fact.mentions.begin(), fact.mentions.end(), isEffect)) continue;
      const Position start = fact.statement->span.begin;
      fix.edits.push_back({{start, start}, (effect ? "" : "abducible" + causes_ + '\n') + "observe "});
      if (!effect) place = fact.statement->span;
      effect = effect.value_or(fact.mentions[0]);
    }
    if (!effect) return std::nullopt;
    for (const Outline::RoleLine& line : outline.roleLines) fix.edits.push_back({line.span, ""});
    stableSort(fix.edits.begin(), fix.edits.end(),
               [](const Edit& a, const Edit& b) { return a.span.begin < b.span.begin; });
    std::string message = "no rule forces a cause of " + quote(atoms_.name(effect->atom)) +
                          ", so a minimal model needs none; to ask what would explain it, write " +
                          quote("abducible" + causes_) + " and \"observe\"";
    return Diagnostic{Severity::Note, 0, place, std::move(message), {std::move(fix)}};
  }

 private:
  struct Line {
    const syntax::Statement* statement;
    std::vector<Mention> mentions;
  };

  std::string_view predicateAt(const Mention& mention) const {
    return predicateOf(atoms_.name(mention.atom));
  }
  bool isMinimised(const Mention& mention) const {
    return problem_.roles[atoms_[mention.atom].var] == Role::Minimize;
  }

  // False if it can force a minimised atom with no cause in it, as a default does.
  bool noteRule(const Line& rule) {
    const auto isCause = [&](const Mention& mention) {
      return (isMinimised(mention) || !minimises_) && forced_.find(predicateAt(mention)) == Symbols::kNone;
    };
    const auto isConclusion = [](const Mention& mention) { return mention.positive; };
    const std::vector<Mention>& mentions = rule.mentions;
    if (std::none_of(mentions.begin(), mentions.end(), isConclusion)) return true;
    const auto followsCause = [&](const Mention& mention) {
      return !mention.positive && (isCause(mention) || effects_.find(predicateAt(mention)) != Symbols::kNone);
    };
    if (std::none_of(mentions.begin(), mentions.end(), followsCause)) return false;
    for (const Mention& mention : mentions) {
      if (mention.positive) effects_.intern(predicateAt(mention));
      if (const int known = named_.size(); isCause(mention) && named_.intern(predicateAt(mention)) == known)
        causes_.append(" ")
            .append(predicateAt(mention))
            .append(atoms_.name(mention.atom).ends_with(')') ? "(*)" : "");
    }
    return true;
  }

  const syntax::Tree& tree_;
  const AtomTable& atoms_;
  const Problem& problem_;
  bool minimises_;
  std::vector<Line> facts_;
  std::vector<Line> rules_;
  Symbols forced_;
  Symbols effects_;
  Symbols named_;
  std::string causes_;  // each after a space
};

}  // namespace

bool asksForExplanations(const syntax::Tree& tree, Diagnostics& diagnostics) {
  using Sort = syntax::Statement::Sort;
  const syntax::Statement* abducible = nullptr;
  const syntax::Statement* observation = nullptr;
  for (const syntax::Statement& statement : tree.statements) {
    if (statement.isOfAbduction()) (statement.isAbducible ? abducible : observation) = &statement;
  }
  if (abducible == nullptr && observation == nullptr) return false;
  for (const syntax::Statement& statement : tree.statements) {
    if (statement.isAbducible || (!statement.listsEntries() && statement.sort != Sort::Soft)) continue;
    diagnostics.error(statement.keyword,
                      "a role, soft or priority line cannot stand beside \"abducible\" and \"observe\": an "
                      "explanation is a minimal set of abducibles, and all other atoms vary",
                      statement.listsEntries() ? std::vector<Fix>{{"Remove it", {{statement.span, ""}}}}
                                               : std::vector<Fix>());
  }
  if (diagnostics.failed()) return true;
  if (observation == nullptr)
    diagnostics.warning(
        abducible->keyword,
        "nothing is observed, so nothing needs explaining; add a line such as \"observe fever\"");
  if (abducible == nullptr)
    diagnostics.warning(observation->keyword,
                        "nothing may be assumed to explain this; add a line such as \"abducible flu cold\"");
  return true;
}

void offerAbduction(const syntax::Tree& tree, const AtomTable& atoms, Reading& reading) {
  if (sizeOf(tree.statements) > kMostStatementsForOffer) return;
  CauseFinder finder(tree, atoms, reading.problem);
  if (const std::optional<Diagnostic> offer = finder.find() ? finder.offer(reading.outline) : std::nullopt)
    reading.diagnostics.note(offer->span, offer->message, offer->fixes);
}

}  // namespace circlet

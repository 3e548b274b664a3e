#include "language/slips.h"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "language/foreign_spellings.h"
#include "logic/atom_names.h"
#include "reading/unicode.h"

namespace circlet {
namespace {

// Short names differ by a letter on purpose.
constexpr size_t kShortestTypo = 4;
// Every pair is compared, and nobody types more names than this.
constexpr size_t kMostPredicates = 1000;

// Of the atoms that a fix offers to minimise, in bytes.
constexpr size_t kLongestOffer = 60;

struct Predicate {
  int firstNode;
  int mentions;
};

// Whether one letter was changed, added or dropped, or two were swapped. Suffixes such as "_a" and "2" are
// how people number things, so they do not count.
bool oneSlipApart(std::string_view a, std::string_view b) {
  if (std::max(a.size(), b.size()) < kShortestTypo) return false;
  char before = 0;
  while (!a.empty() && !b.empty() && a.front() == b.front()) {
    before = a.front();
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  const size_t untrimmed = a.size();
  while (!a.empty() && !b.empty() && a.back() == b.back()) {
    a.remove_suffix(1);
    b.remove_suffix(1);
  }
  const auto letters = [](std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80 && isLetter(c); });
  };
  const bool capital = before != 0 && !a.empty() && !b.empty() && a[0] <= 'Z' && b[0] <= 'Z';
  const bool suffix = a.size() == untrimmed && (before == '_' || isDigit(before) || capital);
  const bool swapped = a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0];
  return letters(a) && letters(b) && !suffix && (swapped || (a.size() <= 1 && b.size() <= 1));
}

// It counts the places in the text, and not their instances.
void warnOfTypos(const syntax::Tree& tree, Diagnostics& diagnostics) {
  std::map<std::string_view, Predicate> predicates;
  for (int node = 0; node < sizeOf(tree.nodes); ++node) {
    if (tree[node].kind != syntax::Kind::Atom) continue;
    ++predicates.try_emplace(predicateOf(tree.symbols[tree[node].value]), Predicate{node, 0})
          .first->second.mentions;
    if (predicates.size() > kMostPredicates) return;
  }
  for (const auto& [name, predicate] : predicates) {
    if (predicate.mentions > 1) continue;
    for (const auto& [otherName, other] : predicates) {
      const bool established = other.mentions > 1 || other.firstNode < predicate.firstNode;
      if (!established || !oneSlipApart(name, otherName)) continue;
      diagnostics.warning(tree[predicate.firstNode].span,
                          quote(name) + " appears only here; did you mean " + quote(otherName) + "?");
      break;
    }
  }
}

std::string inSmallLetters(std::string_view name) {
  std::string small(name);
  for (char& c : small) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return small;
}

// The predicates that have arguments in some formula, by their names in small letters.
std::map<std::string, std::string_view> predicatesWithArguments(const AtomTable& atoms) {
  std::map<std::string, std::string_view> predicates;
  for (const AtomTable::Mentions mentions : atoms.mentionsByNode()) {
    if (mentions.count == 0 || atoms[mentions.firstAtom].strongestUse != AtomTable::Use::Formula) continue;
    const std::string_view name = atoms.name(mentions.firstAtom);
    if (predicateOf(name) != name) predicates.emplace(inSmallLetters(predicateOf(name)), predicateOf(name));
  }
  return predicates;
}

void warnOfAtomsInNoFormula(const syntax::Tree& tree, const AtomTable& atoms, Diagnostics& diagnostics) {
  std::unordered_set<int> places;
  std::map<std::string, std::string_view> predicates;
  for (int atom = 0; atom < atoms.size(); ++atom) {
    if (atoms[atom].strongestUse == AtomTable::Use::Formula || !places.insert(atoms[atom].firstNode).second)
      continue;
    if (places.size() == 1) predicates = predicatesWithArguments(atoms);
    const Span span = tree[atoms[atom].firstNode].span;
    const std::string name = quote(atoms.name(atom));
    const bool queried = atoms[atom].strongestUse == AtomTable::Use::Query;
    const auto meant = predicates.find(inSmallLetters(atoms.name(atom)));
    if (meant == predicates.end()) {
      diagnostics.warning(span,
                          name + " is in no formula" + (queried ? " but a query" : "") + "; is it a typo?");
    } else if (!atoms[atom].inRoleLine) {
      diagnostics.warning(
          span, name + " without arguments is an atom of its own, and in no formula; say of whom you ask");
    } else {
      const std::string pattern = std::string(meant->second) + "(*)";
      diagnostics.warning(span,
                          name + " without arguments is an atom of its own, so this line gives no role to " +
                              std::string(meant->second) + "(…); for any arguments, write " + quote(pattern),
                          {{"Write " + pattern, {{span, pattern}}}});
    }
  }
}

bool namesAnAbnormality(std::string_view atom) {
  const std::string name = inSmallLetters(predicateOf(atom));
  return name.starts_with("abnormal") || (name.starts_with("ab") && (name.size() == 2 || !isLetter(name[2])));
}

// For a theory that minimises nothing: its abnormalities, if it has some, or else all atoms that have no
// role.
std::vector<Fix> waysToMinimise(const AtomTable& atoms, const Reading& reading, Position start) {
  std::vector<bool> named(atoms.size());
  const Outline::RoleLine* ofTheRest = nullptr;
  for (const Outline::RoleLine& line : reading.outline.roleLines) {
    for (const Outline::RoleEntry& entry : line.entries) {
      if (entry.text == "*") ofTheRest = &line;
      for (const int atom : entry.atoms) named[atom] = named[atom] || entry.text != "*";
    }
  }
  std::string abnormalities;
  for (int atom = 0; atom < atoms.size() && abnormalities.size() < kLongestOffer; ++atom) {
    const std::string_view name = atoms.name(atom);
    if (!namesAnAbnormality(name)) continue;
    const std::string entry = ' ' + std::string(predicateOf(name)) + (predicateOf(name) == name ? "" : "(*)");
    if (named[atom]) abnormalities.resize(kLongestOffer);
    if ((abnormalities + ' ').find(entry + ' ') == std::string::npos) abnormalities += entry;
  }
  std::vector<Fix> fixes;
  const auto offer = [&](const std::string& line) {
    fixes.push_back({"Add " + line, {{{start, start}, line + '\n'}}});
  };
  if (!abnormalities.empty() && abnormalities.size() < kLongestOffer) {
    offer("minimize" + abnormalities);
    // With all other atoms fixed, a default would conclude nothing.
    if (reading.outline.roleLines.empty()) {
      fixes.back().label += ", and vary the rest";
      fixes.back().edits[0].text += "vary *\n";
    }
  }
  if (std::find(named.begin(), named.end(), false) == named.end()) return fixes;
  if (ofTheRest == nullptr) {
    offer("minimize *");
  } else if (ofTheRest->entries.size() == 1) {
    fixes.push_back({"Write minimize *", {{ofTheRest->keyword, "minimize"}}});
  }
  return fixes;
}

}  // namespace

void warnOfSlips(const syntax::Tree& tree, const AtomTable& atoms, Reading& reading) {
  Diagnostics& diagnostics = reading.diagnostics;
  const Problem& problem = reading.problem;
  warnOfTypos(tree, diagnostics);
  warnOfCapitalisedConnectives(tree, atoms, diagnostics);
  warnOfNotInRules(reading.texts[0], diagnostics);
  warnOfCaretForAnd(reading.texts[0], diagnostics);
  warnOfAtomsInNoFormula(tree, atoms, diagnostics);

  const bool minimises = std::any_of(problem.roles.begin(), problem.roles.end(), isMember);
  if (problem.statements.empty()) return;
  const Span start = problem.statements[0].span;
  if (problem.resultKind == ResultKind::Model && !minimises) {
    const std::vector<Outline::RoleLine>& lines = reading.outline.roleLines;
    const bool hasLine = std::any_of(lines.begin(), lines.end(),
                                     [](const Outline::RoleLine& line) { return isMember(line.role); });
    diagnostics.warning(start,
                        std::string("no atom is minimised, so every model is minimal") +
                            (hasLine ? "" : "; add a \"minimize\" line"),
                        hasLine ? std::vector<Fix>() : waysToMinimise(atoms, reading, start.begin));
  } else if (problem.resultKind == ResultKind::Correction && minimises) {
    diagnostics.note(
        start, "minimised atoms and dropped soft formulas are minimised together, and both count in a size");
  }
}

}  // namespace circlet

#include "language/priorities.h"

#include <algorithm>
#include <set>

#include "logic/atom_names.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr int kNoLevel = -1;

struct NamedMember {
  std::string_view name;  // empty for a soft formula without a label
  Preferences* preferences;
  int key;
  int level = kNoLevel;
};

class LevelAssigner {
 public:
  LevelAssigner(const AtomTable& atoms, int softCount, Reading& reading)
      : atoms_(atoms), problem_(reading.problem), diagnostics_(reading.diagnostics) {
    for (int atom = 0; atom < atoms.size(); ++atom) {
      if (isMember(problem_.roles[atoms[atom].var]))
        members_.push_back({atoms.name(atom), &problem_.ofAtoms, atoms[atom].var});
    }
    for (int number = 1; number <= softCount; ++number) {
      const auto label = problem_.labels.find(number);
      members_.push_back(
          {label == problem_.labels.end() ? std::string_view() : label->second, &problem_.ofSoft, number});
    }
    stableSort(members_.begin(), members_.end(),
               [](const NamedMember& a, const NamedMember& b) { return a.name < b.name; });
  }

  void assign(const Outline::PriorityLine& line) {
    const Outline::PriorityEntry* rest = nullptr;
    // A repeated entry adds nothing, and would make the work quadratic.
    std::set<std::pair<int, std::string_view>> seen;
    for (const Outline::PriorityEntry& entry : line.entries) {
      if (diagnostics_.full() || !seen.emplace(entry.level, entry.text).second) continue;
      if (entry.text != "*") {
        place(entry);
      } else if (std::exchange(rest, &entry) != nullptr) {
        diagnostics_.error(entry.span,
                           "\"*\" stands for the remaining members, and can be in one level only");
      }
    }
    // Under binders, one instance with a match is enough.
    for (const Outline::PriorityEntry* entry : unmatched_) {
      if (settled_.emplace(entry->span.begin.line, entry->span.begin.column).second)
        diagnostics_.warning(entry->span, quote(entry->text) + " matches no member");
    }
    const int written = line.entries.back().level + 1;
    bool anyLeft = false;
    for (const NamedMember& member : members_) {
      anyLeft |= member.level == kNoLevel;
      const int restLevel = rest != nullptr ? rest->level : written;
      member.preferences->setLevel(member.key, member.level == kNoLevel ? restLevel : member.level);
    }
    if (rest != nullptr && !anyLeft) diagnostics_.warning(rest->span, "no member is left for \"*\"");
    problem_.levelCount = written + (anyLeft && rest == nullptr ? 1 : 0);
  }

 private:
  void place(const Outline::PriorityEntry& entry) {
    const bool pattern = isPattern(entry.text);
    const std::string_view stem = stemOf(entry.text);
    const auto begin = std::partition_point(members_.begin(), members_.end(),
                                            [&](const NamedMember& member) { return member.name < stem; });
    const auto end = std::partition_point(begin, members_.end(), [&](const NamedMember& member) {
      return pattern ? member.name.starts_with(stem) : member.name == stem;
    });
    const auto isNamed = [&](const NamedMember& member) { return matches(entry.text, member.name); };
    if (std::none_of(begin, end, isNamed)) {
      if (!pattern) return refuse(entry);
      return unmatched_.push_back(&entry);
    }
    settled_.emplace(entry.span.begin.line, entry.span.begin.column);
    for (NamedMember& member : std::span(members_).subspan(begin - members_.begin(), end - begin)) {
      if (!isNamed(member)) continue;
      if (member.level != kNoLevel && member.level != entry.level) return refuseSecondLevel(entry, member);
      member.level = entry.level;
    }
  }

  // "ab(*)", if some member is called ab(…).
  std::optional<Fix> withAnyArguments(std::string_view predicate, Span span) const {
    const std::string stem = std::string(predicate) + '(';
    const auto isInstance = [&](const NamedMember& member) { return member.name.starts_with(stem); };
    if (std::none_of(members_.begin(), members_.end(), isInstance)) return std::nullopt;
    return Fix{"Write " + stem + "*)", {{span, stem + "*)"}}};
  }

  void refuseSecondLevel(const Outline::PriorityEntry& entry, const NamedMember& member) {
    std::string message = quote(member.name) + " cannot be in level " + std::to_string(entry.level + 1) +
                          ": it is in level " + std::to_string(member.level + 1) + " already";
    if (entry.text.find('*') != entry.text.size() - 1) return diagnostics_.error(entry.span, message);
    const std::string_view stem = std::string_view(entry.text).substr(0, entry.text.size() - 1);
    message += ", and " + quote(entry.text) + " takes all that starts with " + quote(stem) +
               "; a bare \"*\" names just the remaining members";
    const std::optional<Fix> narrower =
        predicateOf(member.name) == stem ? std::nullopt : withAnyArguments(stem, entry.span);
    diagnostics_.error(entry.span, message, {narrower.value_or(Fix{"Write *", {{entry.span, "*"}}})});
  }

  void refuse(const Outline::PriorityEntry& entry) {
    std::string message = quote(entry.text) + " is not a member: ";
    if (const std::optional<Fix> fix = withAnyArguments(entry.text, entry.span)) {
      return diagnostics_.error(
          entry.span, message + "did you mean " + quote(fix->edits[0].text) + ", with any arguments?",
          {*fix});
    }
    message += atoms_.has(entry.text)
                   ? "only an atom that is minimised or maximised has a priority"
                   : "no minimised or maximised atom and no label of a soft formula is called so";
    diagnostics_.error(entry.span, message);
  }

  const AtomTable& atoms_;
  Problem& problem_;
  Diagnostics& diagnostics_;
  std::vector<NamedMember> members_;  // by name
  std::vector<const Outline::PriorityEntry*> unmatched_;
  std::set<std::pair<int, int>> settled_;  // the places of entries that need no warning
};

}  // namespace

void assignLevels(const AtomTable& atoms, int softCount, Reading& reading) {
  const std::optional<Outline::PriorityLine>& line = reading.outline.priorityLine;
  if (line) LevelAssigner(atoms, softCount, reading).assign(*line);
}

}  // namespace circlet

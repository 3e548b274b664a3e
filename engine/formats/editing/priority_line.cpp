#include "formats/editing/priority_line.h"

#include <algorithm>
#include <cassert>

#include "formats/editing/role_move.h"
#include "formats/editing/role_spelling.h"
#include "formats/editing/theory_text.h"
#include "logic/atom_names.h"

namespace circlet {
namespace {

// Empty levels go, and so does a line that would rank nothing.
std::string priorityText(const std::vector<LevelEntry>& entries) {
  if (std::all_of(entries.begin(), entries.end(), [](const LevelEntry& entry) { return entry.text == "*"; }))
    return "";
  std::vector<std::string> levels;
  for (const LevelEntry& entry : entries) {
    levels.resize(std::max(sizeOf(levels), entry.level + 1));
    levels[entry.level] += ' ' + entry.written;
  }
  std::string text;
  for (const std::string& level : levels) {
    if (!level.empty()) text.append(text.empty() ? "priority" : " >").append(level);
  }
  return text;
}

const Outline::PriorityLine& priorityLineOf(const Reading& reading) {
  assert(reading.outline.priorityLine);
  return *reading.outline.priorityLine;
}

}  // namespace

bool LevelEntry::covers(std::string_view name) const { return text != "*" && matches(text, name); }

std::vector<LevelEntry> levelEntriesOf(const Reading& reading) {
  const TextEdits places(reading.texts[0], {});
  std::vector<LevelEntry> entries;
  for (const Outline::PriorityEntry& entry : priorityLineOf(reading).entries)
    entries.push_back({entry.text,
                       entry.isRepeated ? closedPattern(entry.text) : onOneLine(places.textAt(entry.span)),
                       entry.level});
  return entries;
}

std::vector<RankedMember> rankedMembersOf(const Problem& problem) {
  std::vector<RankedMember> members;
  for (const Atom& atom : problem.atoms) {
    if (isMember(problem.roles[atom.lit.var()]))
      members.push_back({atom.name, problem.ofAtoms.levelOf(atom.lit.var()), true});
  }
  for (const Statement& statement : problem.statements) {
    if (const auto label = problem.labels.find(statement.number); label != problem.labels.end())
      members.push_back({label->second, problem.ofSoft.levelOf(statement.number), false});
  }
  return members;
}

void removeFromPriorityLine(const Reading& reading, const Symbols& leaving, TextEdits& edits) {
  if (!reading.outline.priorityLine) return;
  Symbols labels;
  for (const auto& entry : reading.problem.labels) labels.intern(entry.second);
  std::vector<LevelEntry> entries = levelEntriesOf(reading);
  const size_t removed = std::erase_if(entries, [&](const LevelEntry& entry) {
    return leaving.find(entry.text) != Symbols::kNone && labels.find(entry.text) == Symbols::kNone;
  });
  if (removed > 0) replaceStatement(priorityLineOf(reading).span, priorityText(entries), edits);
}

std::string priorityLineFor(const Reading& reading, std::vector<LevelEntry> entries,
                            const std::vector<RankedMember>& wanted) {
  const int levelCount = entries.back().level + 1;
  int restLevel = levelCount;
  for (const LevelEntry& entry : entries) {
    if (entry.text == "*") restLevel = entry.level;
  }
  std::erase_if(entries, [&](const LevelEntry& entry) {
    return std::any_of(wanted.begin(), wanted.end(), [&](const RankedMember& member) {
      return member.level != entry.level && entry.covers(member.name);
    });
  });
  std::vector<std::string_view> names;
  std::vector<std::vector<std::string_view>> unnamed(levelCount);
  for (const RankedMember& member : wanted) {
    names.emplace_back(member.name);
    const auto covers = [&](const LevelEntry& entry) { return entry.covers(member.name); };
    if (member.level != restLevel && std::none_of(entries.begin(), entries.end(), covers))
      unnamed[member.level].emplace_back(member.name);
  }
  for (int level = 0; level < levelCount; ++level) {
    if (unnamed[level].empty()) continue;
    for (const std::string& text : withPatterns(unnamed[level], names))
      entries.push_back({text, text, level});
  }
  const TextEdits places = editsOfTheory(reading.texts[0]);
  const Span span = priorityLineOf(reading).span;
  return entries == levelEntriesOf(reading) ? std::string(places.textAt(span))
                                            : places.commentsIn(span) + priorityText(entries);
}

}  // namespace circlet

// How the priority line is written when its members change.
#pragma once

#include "formats/editing/text_edits.h"
#include "reading/reading.h"
#include "reading/symbols.h"

namespace circlet {

struct LevelEntry {
  std::string text;  // with its values worked out; a pattern ends in its "*"
  std::string written;
  int level;

  bool operator==(const LevelEntry&) const = default;
  // A bare "*" names nothing by itself: it takes what the others leave.
  bool covers(std::string_view name) const;
};

// A minimised or maximised atom, or a soft formula with a label.
struct RankedMember {
  std::string name;
  int level;
  bool isAtom;
};

// The reading must have a priority line.
std::vector<LevelEntry> levelEntriesOf(const Reading& reading);
std::vector<RankedMember> rankedMembersOf(const Problem& problem);

// Takes out the names of atoms that are to be members no longer. Patterns stay, for when the atoms come back.
void removeFromPriorityLine(const Reading& reading, const Symbols& leaving, TextEdits& edits);

// The text, in place of the reading's priority line, that gives each of `wanted` its level. It has those of
// `entries` that still fit, and names the members that these leave out.
std::string priorityLineFor(const Reading& reading, std::vector<LevelEntry> entries,
                            const std::vector<RankedMember>& wanted);

}  // namespace circlet

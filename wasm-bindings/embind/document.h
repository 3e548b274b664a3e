// The files of one problem, and what was read from them.
#pragma once

#include <emscripten/val.h>

#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

// Typed arrays that these return are views of the engine's memory, valid until the next call.
// What returns null or false has run out of memory.
class Document {
 public:
  // Room for the next file's bytes.
  emscripten::val addFile(size_t size);
  // One file is a problem; two are a network and its scenarios, or a circuit and its observations.
  // `options` is the ReadSettings of ../api/host/protocol.ts.
  bool read(const std::string& fileName, const emscripten::val& options);

  emscripten::val summary();
  emscripten::val atoms();
  // A byte for each atom: its Role.
  emscripten::val roles();
  emscripten::val outline();
  emscripten::val text(int file) const;
  emscripten::val clauseTexts();
  emscripten::val instances() const;
  emscripten::val groundText() const;
  // The file without the statements that have these indexes, as JSON: its text, and the edits that give that.
  emscripten::val without(const emscripten::val& statements);
  // These give JSON: see changes.h.
  emscripten::val edit(const emscripten::val& change);
  emscripten::val renamable(const emscripten::val& place);
  // Six words each: kind, number, line, column, end line, end column.
  emscripten::val statements();
  // Eight words each: atom, instances, where its own begin and end in mentionedAtoms(), and its span.
  emscripten::val occurrences();
  emscripten::val mentionedAtoms() const;
  // Two words each: line, column.
  emscripten::val formulaStarts();
  emscripten::val facts();
  // Five words each: kind, and its span.
  emscripten::val written();
  emscripten::val writtenWords() const;
  // A span each.
  emscripten::val comments();

  const Reading& reading() const { return reading_; }
  const Problem& problem() const { return reading_.problem; }

 private:
  void addSpan(Span span);

  std::vector<std::string> files_;
  std::string fileName_;
  ReadOptions options_;
  Reading reading_;
  std::string bytes_;
  std::vector<int32_t> words_;
};

}  // namespace circlet

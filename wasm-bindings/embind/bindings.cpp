// ../api/host/engine-module.d.ts gives these their types.
#include <emscripten/bind.h>

#include "jobs.h"

EMSCRIPTEN_BINDINGS(circlet) {
  using circlet::Document;
  using circlet::Job;

  emscripten::class_<Document>("Document")
      .constructor<>()
      .function("addFile", &Document::addFile)
      .function("read", &Document::read)
      .function("summary", &Document::summary)
      .function("atoms", &Document::atoms)
      .function("roles", &Document::roles)
      .function("outline", &Document::outline)
      .function("text", &Document::text)
      .function("clauseTexts", &Document::clauseTexts)
      .function("instances", &Document::instances)
      .function("groundText", &Document::groundText)
      .function("without", &Document::without)
      .function("edit", &Document::edit)
      .function("renamable", &Document::renamable)
      .function("statements", &Document::statements)
      .function("occurrences", &Document::occurrences)
      .function("mentionedAtoms", &Document::mentionedAtoms)
      .function("formulaStarts", &Document::formulaStarts)
      .function("facts", &Document::facts)
      .function("written", &Document::written)
      .function("writtenWords", &Document::writtenWords)
      .function("comments", &Document::comments);

  emscripten::class_<Job>("Job")
      .constructor<const Document&, emscripten::val>()
      .function("advance", &Job::advance)
      .function("takeResults", &Job::takeResults)
      .function("resultCount", &Job::resultCount)
      .function("report", &Job::report);
}

#include "formats/editing/draft.h"

#include <algorithm>
#include <cassert>

#include "formats/editing/refusal.h"
#include "formats/read.h"
#include "reading/cursor.h"

namespace circlet {

Draft::Draft(const Reading& original, std::string_view fileName, ReadOptions options)
    : original_(&original), fileName_(fileName), options_(std::move(options)) {
  assert(!original.texts.empty());
  options_.describeInstances = false;
  // A new role line may repeat, and so take the theory past a limit that it was within.
  if (!original.unexpanded) options_.largestExpansion = INT64_MAX;
}

Draft Draft::after(const EditedText& round, ReadOptions options) const {
  Draft next(*original_, fileName_, std::move(options));
  next.edited_ = std::make_shared<const Reading>(readProblem(round.text, fileName_, next.options_));
  if (next.reading().format != original_->format || next.text() != round.text)
    throw Refusal{"After that change, the file would not be read as it is written."};

  const TextEdits places(text(), {});
  size_t done = 0;
  const auto keepUpTo = [&](size_t end) {
    for (; done < end; ++done) next.origins_.push_back(originOf(done));
  };
  for (const Edit& edit : round.edits) {
    const std::string_view replaced = places.textAt(edit.span);
    keepUpTo(replaced.data() - text().data());
    next.origins_.insert(next.origins_.end(), edit.text.size(), kInserted);
    done += replaced.size();
  }
  keepUpTo(text().size());
  assert(next.origins_.size() == round.text.size());
  return next;
}

EditedText Draft::result() const {
  const std::string_view before = original_->texts[0];
  EditedText result{text(), {}};
  Cursor cursor(before);
  const auto positionOf = [&](size_t offset) {
    while (before.size() - cursor.rest().size() < offset) cursor.advance();
    return cursor.position();
  };
  size_t done = 0;  // of the original
  std::string inserted;
  const auto replaceUpTo = [&](size_t end) {
    if (before.substr(done, end - done) != inserted)
      result.edits.push_back({{positionOf(done), positionOf(end)}, inserted});
    inserted.clear();
    done = end + 1;
  };
  for (size_t offset = 0; offset < text().size(); ++offset) {
    if (originOf(offset) == kInserted) {
      inserted += text()[offset];
    } else {
      replaceUpTo(originOf(offset));
    }
  }
  replaceUpTo(before.size());
  return result;
}

const Diagnostic* firstError(const Reading& reading) {
  const std::vector<Diagnostic>& all = reading.diagnostics.all();
  const auto error = std::find_if(all.begin(), all.end(),
                                  [](const Diagnostic& one) { return one.severity == Severity::Error; });
  return error == all.end() ? nullptr : &*error;
}

}  // namespace circlet

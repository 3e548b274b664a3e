// A file on its way through rounds of edits. It is read again after each, because only the reader can tell
// whether an edit has changed more than was meant.
#pragma once

#include <memory>

#include "formats/editing/text_edits.h"
#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

class Draft {
 public:
  // `original` was read under this name and with these options. It must have its text and outline, and
  // outlive the drafts.
  Draft(const Reading& original, std::string_view fileName, ReadOptions options);

  const Reading& reading() const { return edited_ ? *edited_ : *original_; }
  const std::string& text() const { return reading().texts[0]; }
  const ReadOptions& options() const { return options_; }

  // The edits are of this draft's text. Throws a Refusal if the file would no longer be of its format.
  Draft after(const EditedText& round) const { return after(round, options_); }
  Draft after(const EditedText& round, ReadOptions options) const;

  // All rounds as one, with spans of the original.
  EditedText result() const;

 private:
  static constexpr int kInserted = -1;

  int originOf(size_t offset) const { return edited_ ? origins_[offset] : static_cast<int>(offset); }

  const Reading* original_;
  std::string_view fileName_;
  ReadOptions options_;
  std::shared_ptr<const Reading> edited_;
  std::vector<int> origins_;  // for each byte of an edited text, its offset in the original, or kInserted
};

// Null if there is none.
const Diagnostic* firstError(const Reading& reading);

}  // namespace circlet

#include "formats/comment_names.h"

#include <algorithm>
#include <array>

namespace circlet {
namespace {

constexpr size_t kMostWordsInName = 12;

std::vector<std::string_view> wordsOf(std::string_view text) {
  std::vector<std::string_view> words;
  for (Cursor cursor(text); !cursor.atEnd() && words.size() <= kMostWordsInName; cursor.skipBlanks())
    words.push_back(cursor.skipWhile([](char32_t c) { return !isBlank(c); }));
  return words;
}

// "c 40 clauses", or a clause that was commented out.
bool isAboutTheFile(const std::vector<std::string_view>& words) {
  constexpr auto kCounted =
      std::to_array<std::string_view>({"variables", "vars", "clauses", "literals", "constraints", "solutions",
                                       "MUSes", "MCSes", "hard", "soft"});
  const bool counts = std::any_of(kCounted.begin(), kCounted.end(), [&](std::string_view noun) {
    return words[0].starts_with(noun) &&
           (words[0].size() == noun.size() || words[0].find_first_of(",.:;") == noun.size()) &&
           (words.size() > 1 || noun.ends_with('s'));
  });
  const bool numbers = std::all_of(words.begin(), words.end(), [](std::string_view word) {
    return word.find_first_not_of("-0123456789") == std::string_view::npos;
  });
  return counts || (numbers && (words.size() > 1 || words[0] == "0"));
}

bool isCapitalised(const std::vector<std::string_view>& words) {
  const auto lowerCase = [](std::string_view word) { return word[0] >= 'a' && word[0] <= 'z'; };
  return isLetter(firstCodePoint(words[0]).value) && std::none_of(words.begin(), words.end(), lowerCase) &&
         words.back().find_last_of(".:!?") != words.back().size() - 1;
}

std::string joined(const std::vector<std::string_view>& words) {
  std::string name;
  for (const std::string_view word : words) name.append(name.empty() ? "" : "_").append(word);
  return name;
}

}  // namespace

// Next to the comment of another number.
bool CommentNames::inTable(size_t index) const {
  const auto adjoins = [&](size_t other) {
    return other < comments_.size() && comments_[other].number != comments_[index].number &&
           std::abs(comments_[other].span.begin.line - comments_[index].span.begin.line) == 1 &&
           !isAboutTheFile(wordsOf(comments_[other].text));
  };
  return adjoins(index - 1) || adjoins(index + 1);
}

std::unordered_map<uint64_t, std::string_view> CommentNames::choose(uint64_t largestVariable,
                                                                    Diagnostics& diagnostics) const {
  std::unordered_map<uint64_t, std::string_view> names;
  std::vector<size_t> longer;
  for (size_t index = 0; index < comments_.size(); ++index) {
    const NumberedComment& comment = comments_[index];
    const std::vector<std::string_view> words = wordsOf(comment.text);
    if (comment.number > largestVariable || words.size() > kMostWordsInName || isAboutTheFile(words))
      continue;
    if (words.size() == 1) {
      names.emplace(comment.number, comment.text);
    } else if (inTable(index) || (comment.beforeClauses && isCapitalised(words))) {
      longer.push_back(index);
    }
  }

  Fix fix{"Join the words with _", {}};
  std::erase_if(longer, [&](size_t index) {
    return !names.emplace(comments_[index].number, comments_[index].text).second;
  });
  for (const size_t index : longer)
    fix.edits.push_back({comments_[index].span, joined(wordsOf(comments_[index].text))});
  if (!longer.empty()) {
    const NumberedComment& first = comments_[longer[0]];
    diagnostics.note(first.span,
                     quote(first.text) + " is taken as the name of variable " + std::to_string(first.number) +
                         ", with its spaces" +
                         (longer.size() > 1 ? "; so with " + counted(longer.size() - 1, "more name") : ""),
                     {std::move(fix)});
  }
  return names;
}

}  // namespace circlet

// As much of Unicode as the readers need, without its tables.
#pragma once

#include <string>
#include <string_view>

namespace circlet {

constexpr char32_t kReplacementCharacter = 0xFFFD;

struct CodePoint {
  char32_t value;
  int length;  // in bytes
  bool valid;
};

// `text` must not be empty. A bad sequence gives one byte's worth of the replacement character.
CodePoint firstCodePoint(std::string_view text);
void appendUtf8(std::string& text, char32_t value);

constexpr bool isDigit(char32_t c) { return c >= '0' && c <= '9'; }
// With those that turn the direction of writing.
constexpr bool isControl(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}
// Any space within a line, the invisible ones included.
bool isBlank(char32_t c);
// The hyphen, and the dashes that word processors put in its place.
bool isMinus(char32_t c);
// Beyond ASCII, whatever lies outside the blocks of punctuation and symbols.
bool isLetter(char32_t c);

bool equalIgnoringCase(std::string_view a, std::string_view b);
std::string_view trimmed(std::string_view text);

}  // namespace circlet

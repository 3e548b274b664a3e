#include "reading/unicode.h"

#include <algorithm>
#include <array>
#include <utility>

namespace circlet {

CodePoint firstCodePoint(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1, true};
  constexpr CodePoint kBad{kReplacementCharacter, 1, false};
  const int length = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  if (lead < 0xC2 || lead > 0xF4 || static_cast<size_t>(length) > text.size()) return kBad;
  char32_t value = lead & (0x7F >> length);
  for (int index = 1; index < length; ++index) {
    const auto byte = static_cast<unsigned char>(text[index]);
    if ((byte & 0xC0) != 0x80) return kBad;
    value = value << 6 | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 5> kLeastOfLength{0, 0, 0x80, 0x800, 0x10000};
  if (value < kLeastOfLength[length] || value > 0x10FFFF || (value >= 0xD800 && value < 0xE000)) return kBad;
  return {value, length, true};
}

void appendUtf8(std::string& text, char32_t value) {
  if (value < 0x80) {
    text += static_cast<char>(value);
    return;
  }
  const int trailing = 1 + (value >= 0x800 ? 1 : 0) + (value >= 0x10000 ? 1 : 0);
  text += static_cast<char>((0xFF80 >> trailing) | (value >> (6 * trailing)));
  for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6)
    text += static_cast<char>(0x80 | ((value >> shift) & 0x3F));
}

bool isBlank(char32_t c) {
  if (c < 0x80) return c == ' ' || c == '\t' || c == '\f' || c == '\v';
  return c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200B) || c == 0x200E || c == 0x200F ||
         c == 0x202F || c == 0x205F || c == 0x2060 || c == 0x3000 || c == 0xFEFF;
}

bool isMinus(char32_t c) {
  return c == '-' || (c >= 0x2010 && c <= 0x2014) || c == 0x2212 || c == 0xFE63 || c == 0xFF0D;
}

bool isLetter(char32_t c) {
  if (c < 0x80) return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  if (c == 0xAA || c == 0xB5 || c == 0xBA || c == 0x3005) return true;
  constexpr std::array<std::pair<char32_t, char32_t>, 14> kNotLetters{{{0x80, 0xBF},
                                                                       {0xD7, 0xD7},
                                                                       {0xF7, 0xF7},
                                                                       {0x1680, 0x1680},
                                                                       {0x2000, 0x20FF},
                                                                       {0x2150, 0x2BFF},
                                                                       {0x2E00, 0x2E7F},
                                                                       {0x3000, 0x303F},
                                                                       {0xE000, 0xF8FF},
                                                                       {0xFE00, 0xFE6F},
                                                                       {0xFEFF, 0xFF20},
                                                                       {0xFF5B, 0xFF65},
                                                                       {0xFFE0, 0xFFFF},
                                                                       {0x1F000, 0x1FFFF}}};
  return std::none_of(kNotLetters.begin(), kNotLetters.end(),
                      [&](auto range) { return c >= range.first && c <= range.second; });
}

bool equalIgnoringCase(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [&](char x, char y) { return lower(x) == lower(y); });
}

std::string_view trimmed(std::string_view text) {
  size_t begin = text.size();
  size_t end = 0;
  for (size_t at = 0; at < text.size();) {
    const CodePoint next = firstCodePoint(text.substr(at));
    if (!isBlank(next.value)) {
      begin = std::min(begin, at);
      end = at + next.length;
    }
    at += next.length;
  }
  return begin < end ? text.substr(begin, end - begin) : std::string_view();
}

}  // namespace circlet

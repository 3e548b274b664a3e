#include "reading/decode.h"

#include <algorithm>
#include <array>
#include <optional>

#include "reading/cursor.h"

namespace circlet {
namespace {

using namespace std::string_view_literals;

constexpr char kDosEndOfFile = 0x1A;

struct WideEncoding {
  size_t width;
  bool bigEndian;
};

std::optional<WideEncoding> markedEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  return std::nullopt;
}

// Without a mark, UTF-16 shows by the zero half of each ASCII character.
std::optional<WideEncoding> guessedEncoding(std::string_view bytes) {
  const size_t sample = std::min<size_t>(bytes.size(), 512) & ~size_t{1};
  std::array<size_t, 2> zeros{};
  for (size_t index = 0; index < sample; ++index) zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
  for (const size_t half : {0, 1}) {
    if (zeros[half] * 4 > sample && zeros[1 - half] * 8 < zeros[half]) return WideEncoding{2, half == 0};
  }
  return std::nullopt;
}

// Stops at the first broken unit, and says so through `whole`.
std::string fromWide(std::string_view bytes, WideEncoding encoding, bool& whole) {
  const auto takeUnit = [&] {
    char32_t unit = 0;
    for (size_t index = 0; index < encoding.width; ++index) {
      unit = unit << 8 |
             static_cast<unsigned char>(bytes[encoding.bigEndian ? index : encoding.width - 1 - index]);
    }
    bytes.remove_prefix(encoding.width);
    return unit;
  };
  std::string text;
  whole = false;
  while (bytes.size() >= encoding.width) {
    char32_t value = takeUnit();
    if (value >= 0xD800 && value < 0xDC00 && bytes.size() >= encoding.width) {
      const char32_t low = takeUnit();
      if (low < 0xDC00 || low >= 0xE000) return text;
      value = 0x10000 + ((value - 0xD800) << 10) + (low - 0xDC00);
    }
    if (value > 0x10FFFF || (value >= 0xD800 && value < 0xE000)) return text;
    appendUtf8(text, value);
  }
  whole = bytes.empty();
  return text;
}

char32_t fromWindows1252(unsigned char byte) {
  constexpr std::u32string_view kFrom0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  return byte >= 0x80 && byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte;
}

// Files that were edited in two programs mix the encodings, so only the bytes that are not UTF-8 are recoded.
std::optional<size_t> repairUtf8(std::string& text) {
  std::optional<size_t> firstRepair;
  std::string repaired;
  size_t copied = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    if (static_cast<unsigned char>(text[at]) < 0x80) continue;
    const CodePoint next = firstCodePoint(std::string_view(text).substr(at));
    at += next.length - 1;
    if (next.valid) continue;
    if (!firstRepair) firstRepair = at;
    repaired.append(text, copied, at - copied);
    appendUtf8(repaired, fromWindows1252(text[at]));
    copied = at + 1;
  }
  if (firstRepair) text = std::move(repaired.append(text, copied));
  return firstRepair;
}

void unifyLineEnds(std::string& text) {
  if (text.find('\r') == std::string::npos && text.find('\xC2') == std::string::npos &&
      text.find('\xE2') == std::string::npos)
    return;
  // CR CR LF is what a second conversion to Windows line ends leaves.
  constexpr std::array kLineEnds{"\r\r\n"sv, "\r\n"sv, "\r"sv, "\u0085"sv, "\u2028"sv, "\u2029"sv};
  size_t length = 0;
  for (std::string_view rest = text; !rest.empty();) {
    auto end = kLineEnds.end();
    if (rest[0] == '\r' || static_cast<unsigned char>(rest[0]) >= 0x80) {
      end = std::find_if(kLineEnds.begin(), kLineEnds.end(),
                         [&](auto lineEnd) { return rest.starts_with(lineEnd); });
    }
    const char next = end == kLineEnds.end() ? rest[0] : '\n';
    rest.remove_prefix(end == kLineEnds.end() ? 1 : end->size());
    text[length++] = next;
  }
  text.resize(length);
}

Span spanAfter(std::string prefix) {
  unifyLineEnds(prefix);
  Cursor cursor(prefix);
  while (!cursor.atEnd()) cursor.advance();
  const Position at = cursor.position();
  return {at, {at.line, at.column + 1}};
}

}  // namespace

std::string decodeText(std::string bytes, Diagnostics& diagnostics) {
  if (bytes.size() > kLargestInput) {
    diagnostics.error({}, "the file is larger than 256 MB, the most that Circlet reads");
    return {};
  }
  std::optional<WideEncoding> wide = markedEncoding(bytes);
  const bool guessed = !wide && (wide = guessedEncoding(bytes));
  bool whole = true;
  std::string text = wide ? fromWide(bytes, *wide, whole) : std::move(bytes);
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  while (text.ends_with(kDosEndOfFile)) text.pop_back();

  const std::optional<size_t> repair = repairUtf8(text);
  if (const size_t zero = text.find('\0'); zero != std::string::npos) {
    diagnostics.error(spanAfter(text.substr(0, zero)), "this is not a text file: it has a zero byte here");
    return {};
  }
  if (!whole) {
    diagnostics.error(spanAfter(text),
                      "the UTF-" + std::to_string(8 * wide->width) + " text is broken or cut short here");
  } else if (guessed) {
    diagnostics.warning({}, "the file has no byte-order mark; it was read as UTF-16");
  } else if (repair) {
    diagnostics.warning(spanAfter(text.substr(0, *repair)),
                        "this is not UTF-8; it was read as Latin-1 (Windows-1252)");
  }
  unifyLineEnds(text);
  return text;
}

}  // namespace circlet

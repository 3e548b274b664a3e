#include "language/syntax/lexer.h"

#include <algorithm>
#include <array>

namespace circlet {
namespace {

struct Spelling {
  std::string_view text;
  Tok kind;
};

// Where one sign begins another, the longer comes first.
// clang-format off
constexpr auto kSigns = std::to_array<Spelling>({
    {"(", Tok::Open}, {")", Tok::Close}, {",", Tok::Comma}, {"\n", Tok::LineEnd}, {"+", Tok::Plus},
    {"||", Tok::Or}, {"|", Tok::Or}, {"\\/", Tok::Or}, {"∨", Tok::Or},
    {"&&", Tok::And}, {"&", Tok::And}, {"/\\", Tok::And}, {"∧", Tok::And},
    {"!=", Tok::Unequal}, {"≠", Tok::Unequal}, {"/", Tok::Slash}, {"..", Tok::DotDot},
    {"{", Tok::OpenBrace}, {"}", Tok::CloseBrace}, {"[", Tok::OpenBracket}, {"]", Tok::CloseBracket},
    {"∀", Tok::Forall}, {"∃", Tok::Exists}, {"∈", Tok::In}, {"∉", Tok::NotIn},
    {"~", Tok::Not}, {"!", Tok::Not}, {"¬", Tok::Not}, {"∼", Tok::Not}, {"^", Tok::Xor}, {"⊕", Tok::Xor},
    {"<->", Tok::Iff}, {"<=>", Tok::Iff}, {"↔", Tok::Iff}, {"⇔", Tok::Iff}, {"⟷", Tok::Iff}, {"⟺", Tok::Iff},
    {"=>", Tok::Implies}, {"→", Tok::Implies}, {"⇒", Tok::Implies}, {"⟶", Tok::Implies}, {"⟹", Tok::Implies},
    {"←", Tok::ImpliedBy}, {"⟵", Tok::ImpliedBy},
    {">=", Tok::AtLeast}, {"≥", Tok::AtLeast}, {"⩾", Tok::AtLeast},
    {"<=", Tok::AtMost}, {"≤", Tok::AtMost}, {"⩽", Tok::AtMost},
    {"==", Tok::Equal}, {"=", Tok::Equal}, {">", Tok::Greater},
    {"⊤", Tok::True}, {"⊥", Tok::False}, {":", Tok::Colon}, {"*", Tok::Star}, {"∗", Tok::Star}, {"·", Tok::Star},
    {".", Tok::Stop}, {";", Tok::Stop}});

constexpr auto kWords = std::to_array<Spelling>({
    {"true", Tok::True}, {"false", Tok::False}, {"not", Tok::Not}, {"and", Tok::And}, {"or", Tok::Or}, {"xor", Tok::Xor}});
// clang-format on

bool isPrime(char32_t c) { return c == '\'' || c == U'’' || c == U'′'; }
bool startsName(char32_t c) { return c == '_' || isLetter(c); }
bool continuesName(char32_t c) {
  const bool subscript = c >= U'₀' && c <= U'₉';
  const bool joiner = c == 0x200C || c == 0x200D;
  return isDigit(c) || startsName(c) || isPrime(c) || subscript || joiner;
}

}  // namespace

Token Lexer::next() {
  cursor_.skipBlanks();
  const Cursor afterBlanks = cursor_;
  if (cursor_.peek() == '%' || cursor_.peek() == '#' || cursor_.rest().starts_with("//"))
    cursor_.skipToLineEnd();
  comment_ = {cursor_.textSince(afterBlanks), cursor_.spanSince(afterBlanks)};
  const Cursor start = cursor_;
  const Tok kind = scan();
  Token token{kind, cursor_.textSince(start), cursor_.spanSince(start), atLineStart_};
  atLineStart_ = kind == Tok::LineEnd;
  if (atLineStart_) token.span.end = token.span.begin;
  return token;
}

// A full stop belongs to a name only if a letter follows it at once. Otherwise it ends the statement.
std::string_view Lexer::scanName() {
  const Cursor start = cursor_;
  for (Cursor ahead = cursor_;; cursor_ = ahead) {
    cursor_.skipWhile(continuesName);
    ahead = cursor_;
    if (!ahead.skip(".") || !isLetter(ahead.peek())) return cursor_.textSince(start);
  }
}

Tok Lexer::scan() {
  const char32_t first = cursor_.peek();
  if (cursor_.atEnd()) return Tok::End;
  if (!cursor_.skipWhile(isDigit).empty()) return Tok::Integer;
  if (startsName(first)) {
    const std::string_view name = scanName();
    const auto word =
        std::find_if(kWords.begin(), kWords.end(), [&](const Spelling& entry) { return entry.text == name; });
    return word == kWords.end() ? Tok::Name : word->kind;
  }
  for (const Spelling& sign : kSigns) {
    if (sign.text[0] == cursor_.rest()[0] && cursor_.skip(sign.text)) return sign.kind;
  }
  // The rest are spelt with a minus sign, of which there are many.
  cursor_.advance();
  if (isMinus(first)) return cursor_.skip(">") ? Tok::Implies : Tok::Not;
  if (first != '<') return Tok::Unknown;
  if (!isMinus(cursor_.peek())) return Tok::Less;
  cursor_.advance();
  return cursor_.skip(">") ? Tok::Iff : Tok::ImpliedBy;
}

std::string plainName(std::string_view text) {
  constexpr std::array<std::string_view, 5> kLigatures{"ff", "fi", "fl", "ffi", "ffl"};
  constexpr char32_t kFirstLigature = 0xFB00;
  if (std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; }))
    return std::string(text);
  std::string name;
  for (Cursor cursor(text); !cursor.atEnd(); cursor.advance()) {
    const char32_t c = cursor.peek();
    if (c >= kFirstLigature && c - kFirstLigature < kLigatures.size()) {
      name += kLigatures[c - kFirstLigature];
    } else {
      appendUtf8(name, isPrime(c) ? '\'' : c);
    }
  }
  return name;
}

}  // namespace circlet

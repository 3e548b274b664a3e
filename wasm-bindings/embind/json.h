// JSON text from values. One string crosses to JavaScript much faster than an object built field by field.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace circlet {

struct Json {
  std::string text;
};

inline Json json(Json value) { return value; }
inline Json json(bool value) { return {value ? "true" : "false"}; }
inline Json json(int value) { return {std::to_string(value)}; }
inline Json json(int64_t value) { return {std::to_string(value)}; }

inline void appendJson(std::string& text, std::string_view value) {
  const auto needsEscape = [](char c) { return (c >= 0 && c < ' ') || c == '"' || c == '\\'; };
  text += '"';
  for (;;) {
    const size_t plain = std::find_if(value.begin(), value.end(), needsEscape) - value.begin();
    text += value.substr(0, plain);
    if (plain == value.size()) break;
    constexpr std::string_view kDigits = "0123456789abcdef";
    text.append("\\u00").append({kDigits[value[plain] / 16], kDigits[value[plain] % 16]});
    value.remove_prefix(plain + 1);
  }
  text += '"';
}

inline Json json(std::string_view value) {
  Json result;
  appendJson(result.text, value);
  return result;
}
inline Json json(const char* value) { return json(std::string_view(value)); }

template <typename Range, typename ToJson>
Json jsonArray(const Range& range, ToJson toJson) {
  std::string text = "[";
  for (const auto& item : range) text.append(text.size() > 1 ? "," : "").append(json(toJson(item)).text);
  return {text + ']'};
}

template <typename T>
Json json(const std::vector<T>& values) {
  return jsonArray(values, [](const T& value) { return json(value); });
}

template <typename T>
Json json(const std::optional<T>& value) {
  return value ? json(*value) : Json{"null"};
}

// A field with such a value is left out.
template <typename T>
Json onlyIf(bool present, const T& value) {
  return present ? json(value) : Json{};
}

struct JsonField {
  template <typename T>
  JsonField(std::string_view key, const T& value) : text(json(value).text) {
    if (!text.empty()) text.insert(0, json(key).text + ':');
  }
  std::string text;
};

inline Json jsonObject(std::initializer_list<JsonField> fields) {
  std::string text = "{";
  for (const JsonField& field : fields) {
    if (!field.text.empty()) text.append(text.size() > 1 ? "," : "").append(field.text);
  }
  return {text + '}'};
}

// The fields of two objects, neither of them empty.
inline Json joined(Json one, const Json& other) {
  one.text.back() = ',';
  return {one.text + other.text.substr(1)};
}

}  // namespace circlet

#include "sat/failures.h"

#include "support.h"

namespace circlet::test {
namespace {

template <typename Exception>
std::optional<std::string> faultBehind(const Exception& exception) {
  try {
    throw Exception(exception);
  } catch (...) {
    return faultBehindException();
  }
}

TEST(Failures, AreOutOfMemoryOnlyIfMemoryRanOut) {
  EXPECT_EQ(faultBehind(std::bad_alloc()), std::nullopt);
  EXPECT_EQ(faultBehind(std::length_error("vector")), std::nullopt);
  EXPECT_EQ(faultBehind(std::out_of_range("no such query")), "no such query");
  EXPECT_EQ(faultBehind(7), "unknown exception");
}

}  // namespace
}  // namespace circlet::test

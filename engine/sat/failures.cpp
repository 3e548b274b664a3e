#include "sat/failures.h"

#include <new>
#include <stdexcept>

#include "sat/minisat.h"

namespace circlet {

std::optional<std::string> faultBehindException() {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    return std::nullopt;
  } catch (const std::length_error&) {  // a container has outgrown the address space
    return std::nullopt;
  } catch (const Minisat::OutOfMemoryException&) {
    return std::nullopt;
  } catch (const std::exception& error) {
    return error.what();
  } catch (...) {
    return "unknown exception";
  }
}

}  // namespace circlet

#pragma once

namespace circlet {

// What a run asks of its search between two slices.
class Search {
 public:
  virtual ~Search() = default;

  // Every minimal model that is smaller than this has been reported.
  virtual int leastSize() const = 0;
  // Whether every model that is left is past the limit on what the order goes by.
  virtual bool beyondLimit() const = 0;
};

}  // namespace circlet

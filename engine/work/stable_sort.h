// A merge sort. The standard library's sorts are each some kilobytes of WebAssembly for every comparison that
// they are used with, and this is a tenth of that. std::sort remains for numbers and literals, and where it
// is hot.
#pragma once

#include <algorithm>
#include <functional>
#include <iterator>
#include <vector>

namespace circlet {
namespace detail {

template <typename Iterator, typename Less, typename Item>
void mergeSort(Iterator first, Iterator last, const Less& less, std::vector<Item>& spare) {
  if (last - first < 2) return;
  Iterator right = first + (last - first) / 2;
  mergeSort(first, right, less, spare);
  mergeSort(right, last, less, spare);
  if (!less(*right, *(right - 1))) return;
  spare.clear();
  std::move(first, right, std::back_inserter(spare));
  for (auto left = spare.begin(); left != spare.end(); ++first)
    *first = std::move(right != last && less(*right, *left) ? *right++ : *left++);
}

}  // namespace detail

template <typename Iterator, typename Less = std::less<>>
void stableSort(Iterator first, Iterator last, const Less& less = {}) {
  std::vector<typename std::iterator_traits<Iterator>::value_type> spare;
  detail::mergeSort(first, last, less, spare);
}

}  // namespace circlet

// Stands in for GCC's header of this name: the standard library, and GCC's own containers.
#include <bits/stdc++.h>
#include <ext/rope>

// GCC's heaps. They are not in ext.h, where they would make std's priority_queue ambiguous.
namespace __gnu_pbds {
struct binary_heap_tag;
struct binomial_heap_tag;
struct pairing_heap_tag;
struct thin_heap_tag;

template <class...>
class priority_queue;
}  // namespace __gnu_pbds

// Stands in for GCC's own containers. Many templates name them and few solutions use them, so it
// only declares them. The hash tables alone work: they are the standard one.
#ifndef GOOSEBERRY_EXT
#define GOOSEBERRY_EXT

#include <unordered_map>

namespace __gnu_pbds {
struct null_type;
struct rb_tree_tag;
struct splay_tree_tag;

template <class...>
class tree_order_statistics_node_update;

template <class Key, class Mapped, class Order = void, class Tag = void,
          template <class...> class Update = tree_order_statistics_node_update>
class tree;

template <class... Arguments>
struct gp_hash_table : std::unordered_map<Arguments...> {};

template <class... Arguments>
struct cc_hash_table : std::unordered_map<Arguments...> {};
}  // namespace __gnu_pbds

namespace __gnu_cxx {
template <class...>
class rope;
}  // namespace __gnu_cxx

#endif

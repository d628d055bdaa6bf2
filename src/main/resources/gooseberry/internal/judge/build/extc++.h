// Stands in for GCC's header of this name: the standard library, and GCC's own containers.
#include <bits/stdc++.h>
#include <ext/rope>

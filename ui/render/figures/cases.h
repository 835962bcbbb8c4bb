#pragma once

namespace gramstep {

/// One function for each kind of figure, for std::visit.
template <typename... Functions>
struct Cases : Functions... {
    using Functions::operator()...;
};

template <typename... Functions>
Cases(Functions...) -> Cases<Functions...>;

} // namespace gramstep

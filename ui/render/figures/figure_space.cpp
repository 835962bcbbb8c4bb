#include "ui/render/figures/figure_space.h"

namespace gramstep {

std::vector<qreal> fairShares(const std::vector<qreal>& wishes, qreal total) {
    std::vector<qreal> shares = wishes;
    std::ranges::sort(shares);
    qreal most = unbounded;
    for (std::size_t at = 0; at < shares.size(); ++at) {
        const qreal equalPart = total / static_cast<qreal>(shares.size() - at);
        if (shares[at] > equalPart) {
            most = equalPart;
            break;
        }
        total -= shares[at];
    }
    std::ranges::transform(wishes, shares.begin(), [&](qreal wish) { return std::min(wish, most); });
    return shares;
}

} // namespace gramstep

#pragma once

#include "ui/render/drawing.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace gramstep::samples {

inline std::vector<Label> labelsReading(const Drawing& drawing, const QString& text) {
    std::vector<Label> labels = drawing.labels;
    std::erase_if(labels, [&](const Label& label) { return label.text != text; });
    return labels;
}

inline QRectF boxOfKey(const Drawing& drawing, Key key) {
    const auto found = std::ranges::find(drawing.hotspots, key, &Hotspot::key);
    return found == drawing.hotspots.end() ? QRectF{} : found->shape.box;
}

/// Whether all labels lie inside the drawing, and none on another.
inline ::testing::AssertionResult isLegible(const Drawing& drawing) {
    // An index tucks under its letter, so only the middle of each box counts.
    const auto core = [](const Label& label) {
        const qreal side = std::min(0.12 * label.size, 0.4 * label.width);
        return label.box().adjusted(side, 0.1 * label.size, -side, -0.1 * label.size);
    };
    for (auto label = drawing.labels.begin(); label != drawing.labels.end(); ++label) {
        if (!QRectF{{}, drawing.size}.contains(core(*label)))
            return ::testing::AssertionFailure() << label->text.toStdString() << " is clipped";
        for (auto other = drawing.labels.begin(); other != label; ++other)
            if (core(*label).intersects(core(*other)))
                return ::testing::AssertionFailure()
                       << label->text.toStdString() << " lies on " << other->text.toStdString();
    }
    return ::testing::AssertionSuccess();
}

} // namespace gramstep::samples

#pragma once

#include "ui/render/drawing.h"

namespace gramstep {

/// How a mark looks, in every output. Each has a sign that survives a grey printer.
struct MarkLook {
    enum class Sign { None, Underline, Strike, Outline };

    /// None leaves the text as it is.
    Role ink = Role::None;
    Role ground = Role::None;
    Sign sign = Sign::None;
    /// The colour and the pattern of the sign, and of a marked line.
    Role line = Role::None;
    Dash dash = Dash::Solid;

    Role inkOr(Role plain) const { return ink == Role::None ? plain : ink; }
};

MarkLook lookOf(Mark mark);

/// Makes the box part of the focus, if its mark draws the eye.
void addFocus(Drawing& drawing, Mark mark, const QRectF& box);

/// The focus, the ground and the outline of a marked box that holds text of a size.
void addMarkBox(Drawing& drawing, Mark mark, const QRectF& box, qreal radius, qreal size);
/// The line under or through marked text, which begins at a point of its baseline.
void addMarkLine(Drawing& drawing, Mark mark, QPointF origin, qreal width, qreal size);
/// Does nothing without a key.
void addHotspot(Drawing& drawing, const Item& item, const QRectF& box, qreal radius);

} // namespace gramstep

#pragma once

#include "ui/render/drawing.h"

namespace gramstep {

struct TextStyle {
    /// Of the prose, in pixels. Symbols are a little larger, to look the same.
    qreal size = 16;
    Role role = Role::Text;
    bool isBold = false;
    /// Left, HCenter or Right.
    Qt::Alignment alignment = Qt::AlignLeft;
    /// The height of a line, in sizes.
    qreal leading = 1.55;
    /// How far left-aligned lines after the first are set in, in sizes.
    qreal hangingIndent = 0;
};

/// Wraps at the width. A rule inside a sentence is broken only if no line could hold it.
/// Left-aligned text is as wide as its longest line, and other text as wide as `width`.
Drawing drawText(const Text& text, const TextStyle& style, qreal width = unbounded);
/// One line, which ends in "…" if the text is longer.
Drawing drawElided(const Text& text, const TextStyle& style, qreal width);
constexpr qreal headingShare = 0.72;

/// The small capitals above a figure or a panel, for prose of `fontSize`.
Drawing drawHeading(const Text& text, qreal fontSize, qreal width = unbounded);

/// The width of a text on one line.
qreal textWidth(const Text& text, const TextStyle& style);

/// An item's text in the ink of its mark, underlined or struck through as the mark asks.
Drawing drawMarkedText(const Item& item, TextStyle style, qreal width = unbounded);
/// The same in a box of its own, which bears the rest of the mark and can be pointed at.
Drawing drawItem(const Item& item, const TextStyle& style, qreal width = unbounded);
/// The room at each side of an item's text, in sizes.
constexpr qreal itemPadding = 0.3;

} // namespace gramstep

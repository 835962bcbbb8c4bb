#pragma once

#include "ui/render/text/runs.h"

namespace gramstep {

/// A word, a symbol or a script, with its place on an endless line. Lengths are in sizes of the prose.
struct TextPiece {
    /// What lies before a piece, from the best place for a line break to the worst.
    enum class Joint { LineFeed, Word, Clause, Symbol, Tight };

    Run run;
    Joint joint = Joint::Tight;
    qreal scale = 1;
    /// Of the glyphs.
    qreal origin = 0;
    qreal advance = 0;
    /// With the room for overhanging ink and for a mark.
    qreal left = 0;
    qreal right = 0;
};

/// Pieces wider than `longest` are cut into letters.
std::vector<TextPiece> piecesOf(const Text& text, bool isBold, qreal longest);

/// One past the last piece of each line. A formula is broken only if no line could hold it.
std::vector<std::size_t> lineEnds(const std::vector<TextPiece>& pieces, qreal firstWidth, qreal laterWidth);

/// Room at each end of a marked stretch of text.
constexpr qreal markPadding = 0.17;

} // namespace gramstep

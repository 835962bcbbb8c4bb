#pragma once

#include "ui/render/text/runs.h"

#include <QFont>

namespace gramstep {

/// All text is measured at this one size, unhinted, and then scaled. So a drawing is the same on
/// every screen and on paper.
constexpr int referenceFontSize = 48;

QFont referenceFont(Face face, bool isBold);

/// Adds the fonts that a build carries for systems without them. Call it once the application exists.
void loadBundledFonts();
/// Without any, Qt would draw pages without text and report no error.
bool hasUsableFonts();
QString missingFontsMessage();

/// In units of the font's size.
struct TextExtent {
    qreal advance = 0;
    /// How far the ink reaches past the start and the end, as that of italic letters does.
    qreal leftOverhang = 0;
    qreal rightOverhang = 0;
};

/// Cached. Any thread may call it.
TextExtent extentOf(const QString& text, Face face, bool isBold);

} // namespace gramstep

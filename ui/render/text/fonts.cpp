#include "ui/render/text/fonts.h"

#include "ui/render/theme.h"

#include <QDir>
#include <QFontDatabase>
#include <QFontMetricsF>
#include <QHash>
#include <QRawFont>

#include <mutex>

namespace gramstep {
namespace {

constexpr qsizetype mostCachedExtents = 50'000;

TextExtent measuredExtent(const QString& text, Face face, bool isBold) {
    const QFontMetricsF metrics{referenceFont(face, isBold)};
    TextExtent extent{metrics.horizontalAdvance(text) / referenceFontSize};
    if (face == Face::Italic && !text.isEmpty() && text.front().isLetter() && text.back().isLetter()) {
        extent.leftOverhang = std::max(0.0, -metrics.leftBearing(text.front()) / referenceFontSize);
        extent.rightOverhang = std::max(0.0, -metrics.rightBearing(text.back()) / referenceFontSize);
    }
    return extent;
}

} // namespace

QFont referenceFont(Face face, bool isBold) {
    QFont font = face == Face::Sans ? Theme::sans(referenceFontSize) : Theme::serif(referenceFontSize);
    font.setItalic(face == Face::Italic);
    font.setWeight(!isBold ? QFont::Normal : face == Face::Sans ? QFont::DemiBold : QFont::Bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Ligatures would turn a user's `->` into an arrow, and could not be copied out of a PDF.
    font.setStyleStrategy(
        static_cast<QFont::StyleStrategy>(QFont::PreferNoShaping | QFont::NoSubpixelAntialias));
    font.setKerning(false);
    return font;
}

void loadBundledFonts() {
    for (const QFileInfo& file : QDir{":/fonts"}.entryInfoList(QDir::Files))
        QFontDatabase::addApplicationFont(file.filePath());
}

bool hasUsableFonts() {
    // Qt's last resort draws boxes, and claims to have every character.
    return !QRawFont::fromFont(Theme::sans()).fontTable("cmap").isEmpty();
}

QString missingFontsMessage() {
    return Tr::tr("No font is installed, so no text can be drawn. Install the fonts Inter, STIX and DejaVu.");
}

TextExtent extentOf(const QString& text, Face face, bool isBold) {
    static std::mutex mutex;
    static std::array<QHash<QString, TextExtent>, 6> caches;
    auto& cache = caches[static_cast<std::size_t>(face) * 2 + (isBold ? 1 : 0)];
    {
        const std::scoped_lock lock{mutex};
        if (const auto found = cache.constFind(text); found != cache.constEnd())
            return *found;
    }
    const TextExtent extent = measuredExtent(text, face, isBold);
    const std::scoped_lock lock{mutex};
    if (cache.size() >= mostCachedExtents)
        cache.clear();
    cache.insert(text, extent);
    return extent;
}

} // namespace gramstep

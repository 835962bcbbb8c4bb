#include "ui/export/plain_text.h"

#include "core/grammar/ranges.h"
#include "ui/export/excerpt.h"
#include "ui/export/plain_figure.h"
#include "ui/export/sheet_parts.h"

namespace gramstep {
namespace {

/// Text has no pages, but it must not fill the memory.
double pagesOfText(const QString& text) {
    constexpr double charactersOnPage = 5000;
    return static_cast<double>(text.size()) / charactersOnPage;
}

QString underlinedTitle(const Text& title, QChar line, bool isColored) {
    const QString text = plainTextOf(title, false);
    return inBold(text, isColored) + u'\n' + QString{text.size(), line} + "\n\n";
}

QString plainBlock(const Figure& figure, bool isColored) {
    return u'\n' + plainTextOf(figure, isColored);
}

QString plainSheet(const Lesson& lesson, const ExportOptions& options) {
    const auto texts = mapped<QStringList>(
        sheetParts(lesson, options), [&](const Frame& part) { return plainTextOf(part, options.isColored); });
    return underlinedTitle(lesson.title(), u'=', options.isColored) + texts.join(u'\n');
}

} // namespace

QString plainTextOf(const Frame& frame, bool isColored) {
    QString text =
        frame.title.isEmpty() ? QString{} : inBold(plainTextOf(frame.title, false), isColored) + u'\n';
    for (const Text& paragraph : frame.paragraphs)
        text += plainTextOf(paragraph, isColored) + u'\n';
    if (!frame.caution.isEmpty())
        text += "(!) " + plainTextOf(frame.caution, isColored) + u'\n';
    for (const std::vector<Figure>& row : frame.figures)
        for (const Figure& figure : row)
            text += plainBlock(figure, isColored);
    return text;
}

QString plainTextOf(const Lesson& lesson, const ExportOptions& options) {
    if (options.layout == ExportOptions::Layout::Sheet)
        return plainSheet(lesson, options);
    const Excerpt excerpt{lesson, options, Excerpt::Room::Document};
    excerpt.checkLength([](const Frame& frame) { return pagesOfText(plainTextOf(frame)); });
    const bool isColored = options.isColored;
    QString text = underlinedTitle(lesson.title(), u'=', isColored);
    excerpt.forEach([&](const Passage& passage) {
        QString method;
        for (const Figure& figure : methodFigures(passage))
            method += plainTextOf(figure, isColored) + u'\n';
        if (!passage.heading.isEmpty())
            text += underlinedTitle(passage.heading, u'-', isColored);
        if (passage.isUnderHeading)
            text += method;
        if (!passage.label().isEmpty())
            text += plainTextOf(passage.label(), false).simplified() + ": ";
        text += plainTextOf(passage.frame, isColored);
        if (passage.frame.graph)
            text += plainBlock(*passage.frame.graph, isColored);
        text += u'\n';
        if (!passage.isUnderHeading)
            text += method;
        checkPageCount(pagesOfText(text));
    });
    text.chop(1);
    return text;
}

} // namespace gramstep

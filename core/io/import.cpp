#include "core/io/import.h"

#include "core/io/decoding.h"
#include "core/io/jflap/grammar_reader.h"
#include "core/io/json.h"
#include "core/io/notation/report.h"
#include "core/io/text_reader.h"
#include "core/io/text_writer.h"
#include "core/io/tr.h"
#include "core/io/xml.h"

#include <algorithm>

namespace gramstep {
namespace {

/// The code page is a guess, which matters only where it shaped a symbol.
void remarkOnCodePage(const QString& text, Reading& reading) {
    const auto guessed = std::ranges::find_if(reading.highlights, [&](const Highlight& highlight) {
        const bool isSymbol =
            highlight.role == Highlight::Role::Variable || highlight.role == Highlight::Role::Terminal;
        return isSymbol &&
               std::ranges::any_of(QStringView{text}.sliced(highlight.range.offset, highlight.range.length),
                                   [](QChar c) { return c.unicode() > 0x7F; });
    });
    if (guessed == reading.highlights.end())
        return;
    Diagnostic remark = notation::errorAt(text, guessed->range.offset,
                                          Tr::tr("The file is not UTF-8, so it is read as Windows-1252. If "
                                                 "this symbol looks wrong, save it as UTF-8."));
    remark.severity = Diagnostic::Severity::Remark;
    remark.range = guessed->range;
    const auto offset = [](const Diagnostic& each) { return each.range.offset; };
    reading.diagnostics.insert(std::ranges::upper_bound(reading.diagnostics, remark.range.offset, {}, offset),
                               remark);
}

} // namespace

Result<Imported, Diagnostic> importGrammar(const QByteArray& bytes) {
    const auto decoded = decodeText(bytes);
    if (!decoded)
        return decoded.error();
    Imported imported{.text = *decoded};
    if (const bool isXml = looksLikeXml(*decoded); isXml || looksLikeJson(*decoded)) {
        const auto grammar = isXml ? readJflapGrammar(*decoded) : readJsonGrammar(*decoded);
        if (!grammar)
            return grammar.error();
        imported = {isXml ? FileFormat::Jflap : FileFormat::Json, grammarText(*grammar)};
    }
    imported.reading = readGrammarText(imported.text);
    if (isLegacyEncoded(bytes))
        remarkOnCodePage(imported.text, imported.reading);
    return imported;
}

} // namespace gramstep

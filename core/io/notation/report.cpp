#include "core/io/notation/report.h"

#include "core/io/notation/lines.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

/// A text with more errors than this is no grammar, and listing them would take longer than reading it.
constexpr int mostDiagnostics = 1000;

/// Sets the line and column of diagnostics that are in the order of the text.
void locate(QStringView source, std::span<Diagnostic> diagnostics) {
    int line = 1;
    int column = 1;
    qsizetype at = 0;
    for (Diagnostic& diagnostic : diagnostics) {
        for (; at < std::min(diagnostic.range.offset, source.size()); ++at) {
            if (isLineEnd(source[at]) && !source.sliced(at).startsWith(u"\r\n")) {
                ++line;
                column = 1;
            } else if (!source[at].isLowSurrogate()) {
                ++column;
            }
        }
        diagnostic.line = line;
        diagnostic.column = column;
    }
}

} // namespace

void Report::error(TextRange range, QString message, std::optional<Fix> fix) {
    if (errors_ > mostDiagnostics)
        return;
    if (++errors_ > mostDiagnostics) {
        message = Tr::tr("There are too many errors to list them all.");
        fix.reset();
    }
    diagnostics_.push_back({Diagnostic::Severity::Error, 1, 1, range, std::move(message), std::move(fix)});
}

void Report::remark(TextRange range, QString message, std::optional<Fix> fix) {
    if (remarks_.size() >= mostDiagnostics || remarks_.contains(message))
        return;
    remarks_.insert(message);
    diagnostics_.push_back({Diagnostic::Severity::Remark, 1, 1, range, std::move(message), std::move(fix)});
}

void Report::highlight(TextRange range, Highlight::Role role) {
    if (range.length > 0)
        highlights_.push_back({range, role});
}

void Report::finish(QStringView source, Reading& reading) {
    const auto offset = [](const auto& item) { return item.range.offset; };
    std::ranges::stable_sort(diagnostics_, {}, offset);
    std::ranges::stable_sort(highlights_, {}, offset);
    locate(source, diagnostics_);
    reading.diagnostics = std::move(diagnostics_);
    reading.highlights = std::move(highlights_);
}

Diagnostic errorAt(QStringView source, qsizetype offset, QString message) {
    Diagnostic error{.range = {offset, 0}, .message = std::move(message)};
    locate(source, {&error, 1});
    return error;
}

Fix replaceFix(TextRange range, const QString& replacement) {
    return {Tr::tr("Write %1").arg(excerpt(replacement)), range, replacement};
}

Fix directiveFix(const QString& line) {
    return {Tr::tr("Add %1").arg(line), {0, 0}, line + u'\n'};
}

} // namespace gramstep::notation

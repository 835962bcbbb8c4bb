#pragma once

#include "core/io/reading.h"

#include <QSet>

namespace gramstep::notation {

/// Collects what the parts of the reader have to say about a text, in any order.
class Report {
public:
    void error(TextRange range, QString message, std::optional<Fix> fix = {});
    /// A remark that was made before is dropped.
    void remark(TextRange range, QString message, std::optional<Fix> fix = {});
    void highlight(TextRange range, Highlight::Role role);

    bool hasErrors() const { return errors_ > 0; }
    /// Moves everything into `reading`, in the order of `source` and with its lines and columns.
    void finish(QStringView source, Reading& reading);

private:
    std::vector<Diagnostic> diagnostics_;
    std::vector<Highlight> highlights_;
    QSet<QString> remarks_;
    int errors_ = 0;
};

/// An error at an offset of a text.
Diagnostic errorAt(QStringView source, qsizetype offset, QString message);

Fix replaceFix(TextRange range, const QString& replacement);
/// Puts a line at the top of the document.
Fix directiveFix(const QString& line);

} // namespace gramstep::notation

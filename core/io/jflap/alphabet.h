#pragma once

#include <QSet>
#include <QStringList>

#include <set>

namespace gramstep {

/// The symbols that a file of JFLAP 8 lists. They may be long, and it writes them without spaces between
/// them.
class JflapAlphabet {
public:
    void add(const QString& name);
    bool contains(const QString& name) const { return names_.contains(name); }

    /// Cuts a text as JFLAP does: with the fewest characters that are not listed, and then into the fewest
    /// symbols. Each of those characters is a symbol of its own, spaces too.
    QStringList split(QStringView text) const;

private:
    QSet<QString> names_;
    std::set<qsizetype> lengths_;
};

} // namespace gramstep

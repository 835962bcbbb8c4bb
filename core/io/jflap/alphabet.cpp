#include "core/io/jflap/alphabet.h"

#include "core/io/notation/names.h"

#include <utility>

namespace gramstep {

void JflapAlphabet::add(const QString& name) {
    if (name.isEmpty())
        return;
    names_.insert(name);
    lengths_.insert(name.size());
}

QStringList JflapAlphabet::split(QStringView text) const {
    /// The best way to cut the text from some place on.
    struct Cut {
        qsizetype unlisted = 0;
        qsizetype symbols = 0;
        qsizetype firstLength = 0;
    };
    QList<Cut> best(text.size() + 1);
    for (qsizetype at = text.size() - 1; at >= 0; --at) {
        const qsizetype character = notation::characterLength(text.sliced(at).left(16));
        best[at] = {best[at + character].unlisted + 1, best[at + character].symbols + 1, character};
        for (const qsizetype length : lengths_) {
            if (at + length > text.size())
                break;
            const Cut cut{best[at + length].unlisted, best[at + length].symbols + 1, length};
            if (std::pair{cut.unlisted, cut.symbols} <= std::pair{best[at].unlisted, best[at].symbols} &&
                contains(text.sliced(at, length).toString()))
                best[at] = cut;
        }
    }
    QStringList names;
    for (qsizetype at = 0; at < text.size(); at += best[at].firstLength)
        names += text.sliced(at, best[at].firstLength).toString();
    return names;
}

} // namespace gramstep

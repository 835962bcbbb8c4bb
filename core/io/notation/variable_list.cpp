#include "core/io/notation/variable_list.h"

#include "core/io/notation/tokenizer.h"

namespace gramstep {

QStringList readVariableList(const QString& text) {
    using notation::Tokens;
    const Tokens tokens = notation::tokenizeNames(text);
    QStringList names{QString{}};
    qsizetype depth = 0; // The commas of [p,A,q] belong to the name.
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const QChar token = tokens[at];
        const bool opens = names.back().isEmpty() && (token == u'[' || token == u'(');
        depth += opens ? 1 : (depth > 0 && (token == u']' || token == u')') ? -1 : 0);
        if (token == Tokens::angled || token == Tokens::quoted)
            names << tokens.name(at) << QString{};
        else if (tokens.isBlank(at) || (depth == 0 && (token == u',' || token == u';' || token == u'<')))
            names += QString{};
        else
            names.back() += token;
    }
    names.removeAll(QString{});
    return names;
}

} // namespace gramstep

#include "core/io/jflap_reader.h"

#include "core/io/notation/names.h"
#include "core/io/tr.h"
#include "core/io/xml.h"

#include <QHash>

#include <set>

namespace gramstep {
namespace {

/// Up to JFLAP 7 every character is a symbol, and capitals are variables. JFLAP 8 lists its symbols, which
/// may be longer, and may put spaces between them.
class JflapSymbols {
public:
    JflapSymbols(const JflapContent& content, SymbolTable& table)
        : table_{table}, skipsSpaces_{content.isVersion8} {
        declare(content.element->structure(u"terminal_alph"), SymbolKind::Terminal);
        declare(content.element->structure(u"variable_alph"), SymbolKind::Variable);
    }

    Symbols read(QStringView side) {
        Symbols symbols;
        const QStringView bare = side.trimmed();
        if ((bare == u"λ" || bare == u"ε" || bare.isEmpty()) && !declared_.contains(bare.toString()) &&
            side != u" ")
            return symbols;
        while (!side.isEmpty()) {
            const QString name = side.first(nextLength(side)).toString();
            side = side.sliced(name.size());
            const SymbolKind usual = name.front().isUpper() ? SymbolKind::Variable : SymbolKind::Terminal;
            if (!name.front().isSpace() || (name == u" " && !skipsSpaces_))
                symbols.push_back(table_.intern(declared_.value(name, usual), name.toStdString()));
        }
        return symbols;
    }

private:
    void declare(const XmlElement* alphabet, SymbolKind kind) {
        if (alphabet == nullptr)
            return;
        for (const XmlElement* symbol : alphabet->children) {
            if (const QString name = symbol->text.trimmed(); !name.isEmpty()) {
                declared_.insert(name, kind);
                lengths_.insert(name.size());
            }
        }
    }

    qsizetype nextLength(QStringView side) const {
        for (auto length = lengths_.lower_bound(side.size()); length != lengths_.end(); ++length) {
            if (declared_.contains(side.first(*length).toString()))
                return *length;
        }
        return notation::characterLength(side);
    }

    SymbolTable& table_;
    bool skipsSpaces_;
    QHash<QString, SymbolKind> declared_;
    std::set<qsizetype, std::greater<>> lengths_;
};

} // namespace

Result<PhraseGrammar, Diagnostic> readJflapGrammar(const QString& xml) {
    const auto tree = readXml(xml);
    if (!tree)
        return tree.error();
    const JflapContent content = jflapContent(*tree);
    if (content.kind != JflapKind::Grammar)
        return content.refusal;

    SymbolTable table;
    JflapSymbols symbols{content, table};
    std::optional<Symbol> start;
    if (const XmlElement* named = content.element->structure(u"start_var")) {
        if (const QString name = named->childText(u"value").trimmed(); !name.isEmpty())
            start = table.variable(name.toStdString());
    }
    std::vector<Production> productions;
    const XmlElement* set = content.element->structure(u"production_set");
    for (const XmlElement* rule : (set != nullptr ? set : content.element)->childrenNamed(u"production")) {
        Production production{symbols.read(rule->childText(content.isVersion8 ? u"lhs" : u"left").trimmed()),
                              symbols.read(rule->childText(content.isVersion8 ? u"rhs" : u"right"))};
        if (production.left.empty() && !production.right.empty())
            return rule->error(Tr::tr("A rule of this file has nothing on its left side."));
        if (!start && production.isContextFree())
            start = production.left.front();
        if (!production.left.empty())
            productions.push_back(std::move(production));
    }
    if (!start)
        return content.element->error(
            Tr::tr("There is no start variable: no rule has a single variable on its left."));
    return PhraseGrammar{std::make_shared<const SymbolTable>(std::move(table)), *start,
                         std::move(productions)};
}

} // namespace gramstep

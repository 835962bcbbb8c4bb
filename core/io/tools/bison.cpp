#include "core/io/notation/spellings.h"
#include "core/io/tools/rule_emitter.h"

#include <QHash>

#include <algorithm>

namespace gramstep::notation {
namespace {

constexpr QStringView tokenDeclarations = u"%token %term %left %right %nonassoc %precedence %binary";
constexpr QStringView directivesInRules = u"%empty %prec %dprec %merge %expect %expect-rr %?";

class BisonReader {
public:
    BisonReader(Scanner& scanner, RuleEmitter& rules, ReadingOptions& options)
        : scanner_{scanner}, rules_{rules}, options_{options} {}

    void read() {
        const std::vector<Lexeme>& all = scanner_.all();
        for (std::size_t at = 0; at < all.size(); ++at)
            learnFrom(std::span{all}.subspan(at));
        // A rule of that name makes `error` a variable like any other.
        if (std::ranges::adjacent_find(all, [](const Lexeme& name, const Lexeme& next) {
                return name.is(u"error") && next.is(u":");
            }) == all.end())
            tokens_.insert(u"error");
        bool isInRules = std::ranges::none_of(all, [](const Lexeme& each) { return each.is(u"%%"); });
        while (!scanner_.isAtEnd()) {
            if (beginsRule()) {
                isInRules = true;
                readRule();
            } else if (scanner_.takeIf(u"%%")) {
                isInRules = true;
            } else if (scanner_.peek().kind == Kind::Directive || scanner_.peek().kind == Kind::Code) {
                skipDeclaration(isInRules);
            } else if (!scanner_.takeIf(u";")) {
                rules_.refuse(scanner_.take());
            }
        }
    }

private:
    using Kind = Lexeme::Kind;

    /// Declarations may follow the rules that use them, so they are read first.
    void learnFrom(std::span<const Lexeme> rest) {
        const Lexeme& first = rest.front();
        if (first.kind == Kind::Literal && first.text.front() == u'\'')
            characters_.insert(first.content());
        if (first.is(u"%start") && rest[1].kind == Kind::Name) {
            options_.start = rest[1].text.toString();
            options_.startRange = rest[1].range;
        }
        if (first.kind != Kind::Directive || !isListed(first.text, tokenDeclarations))
            return;
        QStringView name;
        for (std::size_t at = 1; rest[at].kind != Kind::End && rest[at].kind != Kind::Directive &&
                                 !rest[at].is(u";") && !rest[at + 1].is(u":");
             ++at) {
            const Lexeme& each = rest[at];
            // A number after a name is its code, and _("…") is an alias to translate.
            if (each.kind == Kind::Name && !each.text.front().isDigit() && !each.is(u"_")) {
                name = each.text;
                tokens_.insert(name);
            } else if (each.kind == Kind::Literal && each.text.front() == u'"' && first.is(u"%token") &&
                       !name.isEmpty()) {
                aliases_.insert(name, each.content());
                aliased_.insert(each.content(), std::exchange(name, {}));
            }
        }
    }

    bool beginsRule() const {
        return scanner_.peek().kind == Kind::Name &&
               scanner_.peek(scanner_.peek(1).kind == Kind::Bracketed ? 2 : 1).is(u":");
    }

    void skipDeclaration(bool isAmongRules) {
        const Lexeme& directive = scanner_.take();
        if (!directive.is(u"%start"))
            rules_.leaveOut(directive);
        while (!scanner_.isAtEnd() && scanner_.peek().kind != Kind::Directive &&
               !(isAmongRules && beginsRule()))
            scanner_.take();
    }

    void readRule() {
        const Lexeme& head = scanner_.take();
        scanner_.takeIf(Kind::Bracketed);
        rules_.beginRule(head, scanner_.take());
        while (!scanner_.isAtEnd() && !beginsRule()) {
            const Lexeme& next = scanner_.peek();
            if (next.is(u";") && (scanner_.peek(1).is(u"|") || scanner_.peek(1).is(u";")))
                scanner_.take();
            else if (next.is(u";") ||
                     (next.kind == Kind::Directive && !isListed(next.text, directivesInRules)))
                return;
            else
                readPart(scanner_.take());
        }
    }

    void readPart(const Lexeme& part) {
        if (part.is(u"%empty")) {
            rules_.addTerminal(part, {});
        } else if (part.kind == Kind::Literal) {
            const QString content = part.content();
            const bool isAlias = part.text.front() == u'"' && aliased_.contains(content);
            rules_.addTerminal(part, isAlias ? terminalName(aliased_.value(content)) : content);
        } else if (part.kind == Kind::Name && tokens_.contains(part.text)) {
            rules_.addTerminal(part, terminalName(part.text));
        } else if (part.kind == Kind::Name || part.kind == Kind::Sign) {
            rules_.addUnquoted(part);
        } else {
            rules_.leaveOut(part);
            if (part.kind == Kind::Directive)
                scanner_.take();
        }
    }

    /// A token is named by its alias, as in Bison's own reports, unless another token is spelled so.
    QString terminalName(QStringView token) const {
        const QString alias = aliases_.value(token);
        return alias.isEmpty() || characters_.contains(alias) || tokens_.contains(alias) ? token.toString()
                                                                                         : alias;
    }

    Scanner& scanner_;
    RuleEmitter& rules_;
    ReadingOptions& options_;
    QSet<QStringView> tokens_;
    QSet<QString> characters_;
    QHash<QStringView, QString> aliases_;
    QHash<QString, QStringView> aliased_;
};

} // namespace

void readBisonRules(Scanner& scanner, RuleEmitter& rules, ReadingOptions& options) {
    BisonReader{scanner, rules, options}.read();
}

} // namespace gramstep::notation

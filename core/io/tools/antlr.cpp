#include "core/io/notation/spellings.h"
#include "core/io/tools/rule_emitter.h"
#include "core/io/tr.h"

#include <QHash>

namespace gramstep::notation {
namespace {

class AntlrReader {
public:
    AntlrReader(Scanner& scanner, RuleEmitter& rules, Report& report)
        : scanner_{scanner}, rules_{rules}, report_{report} {}

    void read() {
        std::vector<ParserRule> parserRules;
        while (!scanner_.isAtEnd())
            if (auto rule = scanner_.takeIf(u";") ? std::nullopt : takeParserRule())
                parserRules.push_back(std::move(*rule));
        for (const ParserRule& rule : parserRules)
            for (const Lexeme& part : rule.body)
                if (part.kind == Kind::Literal)
                    literals_.insert(part.content());
        for (const ParserRule& rule : parserRules) {
            rules_.beginRule(rule.head, rule.colon);
            for (const Lexeme& part : rule.body)
                addPart(part);
        }
    }

private:
    using Kind = Lexeme::Kind;
    struct ParserRule {
        Lexeme head;
        Lexeme colon;
        std::vector<Lexeme> body;
    };

    void skipPast(const auto& kindOrSpelling) {
        while (!scanner_.isAtEnd() && !scanner_.takeIf(kindOrSpelling))
            scanner_.take();
    }

    /// Takes one construct of the top level.
    std::optional<ParserRule> takeParserRule() {
        const Lexeme first = scanner_.take();
        const bool headsRule = scanner_.peek().is(u":");
        if (!headsRule && isListed(first.text, u"grammar lexer parser import mode fragment")) {
            skipPast(u";");
        } else if (!headsRule && isListed(first.text, u"@ options tokens channels catch finally")) {
            skipPast(Kind::Code);
        } else if (first.kind != Kind::Name) {
            rules_.refuse(first);
            return std::nullopt;
        } else if (first.text.front().isUpper()) {
            if (headsRule && scanner_.peek(1).kind == Kind::Literal && scanner_.peek(2).is(u";"))
                spellings_.insert(first.text, scanner_.peek(1).content());
            skipPast(u";");
        } else {
            // Arguments, results and actions may stand before the colon.
            while (!scanner_.isAtEnd() && !scanner_.peek().is(u":") && !scanner_.peek().is(u";"))
                rules_.leaveOut(scanner_.take());
            if (scanner_.peek().is(u":"))
                return ParserRule{first, scanner_.take(), takeBody()};
            rules_.refuse(first);
            scanner_.take();
        }
        rules_.leaveOut(first);
        return std::nullopt;
    }

    std::vector<Lexeme> takeBody() {
        std::vector<Lexeme> body;
        while (!scanner_.isAtEnd() && !scanner_.takeIf(u";")) {
            const Lexeme& part = scanner_.take();
            if (skipIfNoSymbol(part))
                rules_.leaveOut(part);
            else
                body.push_back(part);
            // Whether an operator is greedy does not change the language.
            if (part.is(u"*") || part.is(u"+") || part.is(u"?"))
                scanner_.takeIf(u"?");
        }
        return body;
    }

    bool skipIfNoSymbol(const Lexeme& part) {
        if (part.kind == Kind::Name)
            return scanner_.takeIf(u"=") || scanner_.takeIf(u"+=") || part.is(u"EOF");
        if (part.kind == Kind::Code)
            scanner_.takeIf(u"?");
        if (part.is(u"#"))
            scanner_.takeIf(Kind::Name);
        return part.kind != Kind::Literal &&
               (part.kind != Kind::Sign || QStringView{u"#^!"}.contains(part.text));
    }

    void addPart(const Lexeme& part) {
        if (part.kind == Kind::Literal) {
            rules_.addTerminal(part, part.content());
        } else if (part.kind == Kind::Name && part.text.front().isUpper()) {
            // PLUS and '+' are one token.
            const QString spelling = spellings_.value(part.text);
            rules_.addTerminal(part, literals_.contains(spelling) ? spelling : part.text.toString());
        } else if (part.kind == Kind::Name || part.is(u"..") || QStringView{u"()|*+?"}.contains(part.text)) {
            rules_.addUnquoted(part);
        } else {
            report_.error(
                part.range,
                Tr::tr("%1 cannot be written as rules. List the tokens that it stands for.").arg(part.text));
        }
    }

    Scanner& scanner_;
    RuleEmitter& rules_;
    Report& report_;
    QHash<QStringView, QString> spellings_;
    QSet<QString> literals_;
};

} // namespace

void readAntlrRules(Scanner& scanner, RuleEmitter& rules, Report& report) {
    AntlrReader{scanner, rules, report}.read();
}

} // namespace gramstep::notation

#include "core/io/text_reader.h"

#include "core/io/limits.h"
#include "core/io/notation/doubts.h"
#include "core/io/notation/lines.h"
#include "core/io/notation/names.h"
#include "core/io/notation/tokenizer.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

class RuleReader {
public:
    RuleReader(const Tokens& tokens, const Conventions& conventions, const ReadingOptions& options,
               const Preamble& preamble, SymbolTable& table, Report& report)
        : tokens_{tokens}, conventions_{conventions}, table_{table}, report_{report},
          cutter_{tokens, conventions, options, preamble.declaredTerminals()},
          doubts_{tokens, conventions, options, table, report} {}

    void read(const Statement& statement, std::optional<Symbol> head, std::vector<Production>& productions,
              std::vector<TextRange>& ranges) {
        if (head)
            report_.highlight(tokens_.range(statement.left), Highlight::Role::Variable);
        const Symbols left = head ? Symbols{*head} : readLongLeftSide(statement.left);
        doubts_.checkStatement(statement, head.has_value());
        for (qsizetype mark = statement.arrow; mark < statement.end;) {
            report_.highlight(tokens_.range(mark), Highlight::Role::Punctuation);
            const qsizetype next = tokens_.find(Tokens::bar, {mark + 1, statement.end});
            const Span side = tokens_.trimmed({mark + 1, next});
            // Each alternative repeats the left side, so a short text could otherwise fill the memory.
            leftSymbols_ += std::ssize(left);
            if (leftSymbols_ > inputLimit) {
                report_.error(tokens_.range(statement.left), inputTooLargeMessage());
                return;
            }
            productions.push_back({left, readSide(side)});
            ranges.push_back(side.isEmpty() ? tokens_.range(mark) : tokens_.range(side));
            mark = next;
        }
    }

    void finish() { doubts_.checkWordsAgainstLetters(); }

private:
    Symbols readLongLeftSide(Span left) {
        const QStringView text = tokens_.text(left);
        const auto isVariable = [](Symbol symbol) { return symbol.isVariable(); };
        Symbols symbols = readSide(left);
        const bool isPhrase = text.contains(u' ') && hasSyllable(text);
        if (symbols.empty() || text.contains(Tokens::bar)) {
            report_.error(tokens_.range(left), Tr::tr("A variable is missing before this arrow."));
        } else if (isPhrase) {
            const TextRange range = tokens_.range(left);
            const QString message =
                Tr::tr("This left side is read as several symbols. A name with spaces needs "
                       "angle brackets.");
            const Fix fix = replaceFix(range, u'<' + tokens_.source(left) + u'>');
            if (std::ranges::any_of(symbols, isVariable))
                report_.remark(range, message, fix);
            else
                report_.error(range, message, fix);
        }
        return symbols;
    }

    Symbols readSide(Span side) {
        cutter_.cut(side, pieces_);
        doubts_.checkSide(side, pieces_);
        Symbols symbols;
        symbols.reserve(pieces_.size());
        for (const Piece& piece : pieces_) {
            auto role = Highlight::Role::EmptyWord;
            if (piece.kind != Piece::Kind::EmptyWord) {
                symbols.push_back(symbolOf(piece));
                role = symbols.back().isVariable() ? Highlight::Role::Variable : Highlight::Role::Terminal;
            }
            report_.highlight(tokens_.range(piece.span), role);
        }
        return symbols;
    }

    Symbol symbolOf(const Piece& piece) {
        if (piece.kind == Piece::Kind::Head)
            return piece.head;
        const bool isNamed = piece.kind == Piece::Kind::Angled || piece.kind == Piece::Kind::Quoted;
        const QStringView name =
            isNamed ? QStringView{tokens_.name(piece.span.begin)} : tokens_.text(piece.span);
        const bool isVariable =
            piece.kind == Piece::Kind::Angled ||
            (piece.kind == Piece::Kind::Capital &&
             (!conventions_.hasOnlyAngledHeads() || conventions_.headsRule(table_, name)));
        return table_.intern(isVariable ? SymbolKind::Variable : SymbolKind::Terminal,
                             name.toUtf8().toStdString());
    }

    const Tokens& tokens_;
    const Conventions& conventions_;
    SymbolTable& table_;
    Report& report_;
    PieceCutter cutter_;
    Doubts doubts_;
    std::vector<Piece> pieces_;
    qsizetype leftSymbols_ = 0;
};

std::optional<Symbol> findStart(const ReadingOptions& options, const Preamble& preamble,
                                const Conventions& conventions, SymbolTable& table, Report& report) {
    if (!options.start.isEmpty()) {
        const Symbol start = table.variable(options.start.toStdString());
        if (!conventions.withRules.contains(start))
            report.remark(options.startRange,
                          Tr::tr("The variable %1 has no rules.").arg(excerpt(options.start)));
        return start;
    }
    for (const QString& name : preamble.startCandidates()) {
        if (const auto start = table.find(SymbolKind::Variable, name.toStdString()))
            return start;
    }
    if (conventions.withRules.empty())
        return std::nullopt;
    return conventions.withRules.members().front();
}

} // namespace
} // namespace gramstep::notation

namespace gramstep {

Reading readGrammarText(const QString& text) {
    using namespace notation;
    Reading reading;
    Report report;
    Preamble preamble;
    SymbolTable table;
    const ReadingOptions options = readDirectives(text, reading.directives, report);
    Tokens tokens = tokenize(text, report);
    const std::vector<Statement> statements = findStatements(tokens, preamble, report);
    const Conventions conventions = findConventions(tokens, statements, options.spacing, table, report);

    std::vector<Production> productions;
    RuleReader rules{tokens, conventions, options, preamble, table, report};
    for (std::size_t i = 0; i < statements.size(); ++i)
        rules.read(statements[i], conventions.heads[i], productions, reading.productionRanges);
    rules.finish();

    const std::optional<Symbol> start = findStart(options, preamble, conventions, table, report);
    if (!start && !report.hasErrors()) {
        if (statements.empty())
            report.error({0, lineEnd(text, 0)},
                         Tr::tr("There are no rules. Write a rule like this: S -> a S b | ε"));
        else
            report.error(tokens.range(statements.front().left),
                         Tr::tr("There is no start variable: no rule has a single variable on its left."));
    }
    if (report.hasErrors())
        reading.productionRanges.clear();
    else
        reading.grammar = {std::make_shared<const SymbolTable>(std::move(table)), *start,
                           std::move(productions)};
    report.finish(text, reading);
    return reading;
}

} // namespace gramstep

#include "core/io/notation/reading_options.h"

#include "core/io/notation/directive_lines.h"
#include "core/io/notation/lines.h"
#include "core/io/notation/quotes.h"
#include "core/io/notation/spellings.h"
#include "core/io/notation/variable_list.h"
#include "core/io/tr.h"

namespace gramstep::notation {
namespace {

bool isOneOf(const DirectiveLine& directive, const QString& first, const QString& second, Report& report) {
    if (directive.value.toLower() == first || directive.value.toLower() == second)
        return true;
    report.error(directive.line,
                 Tr::tr("%1 must be followed by %2 or %3.").arg(u'%' + directive.name, first, second));
    return false;
}

void setDirective(const DirectiveLine& directive, ReadingOptions& options, Directives& directives,
                  Report& report) {
    if (directive.name == u"start") {
        const QStringList names = readVariableList(directive.value);
        if (names.size() == 1) {
            options.start = names.front();
            options.startRange = directive.valueRange;
        } else {
            report.error(directive.line, Tr::tr("%1 must be followed by one variable.").arg(u"%start"));
        }
    } else if (directive.name == u"symbols") {
        if (isOneOf(directive, "letters", "words", report))
            options.spacing = directive.value.toLower() == u"words" ? ReadingOptions::Spacing::Words
                                                                    : ReadingOptions::Spacing::Letters;
    } else if (directive.name == u"epsilon") {
        for (const QString& spelling : directive.value.simplified().split(u' ', Qt::SkipEmptyParts))
            options.emptyWords += readQuoted(spelling).value_or(Quoted{spelling}).content;
    } else if (directive.name == u"ebnf") {
        options.isEbnf = true;
    } else if (directive.name == u"title") {
        directives.title = directive.value;
    } else if (directive.name == u"note") {
        directives.note += directives.note.isEmpty() ? directive.value : u' ' + directive.value;
    } else if (directive.name == u"goal") {
        const QStringList words = directive.value.simplified().split(u' ');
        directives.goal = words.value(0);
        directives.method = words.value(1);
    } else if (directive.name == u"word") {
        directives.words += directive.value;
    } else if (directive.name == u"step") {
        directives.steps += directive.value;
    } else if (directive.name == u"order") {
        directives.order = readVariableList(directive.value);
    } else if (directive.name == u"empty-word") {
        if (isOneOf(directive, "keep", "drop", report))
            directives.emptyWord = findEmptyWordChoice(directive.value.toLower().toStdString());
    } else {
        report.remark(directive.line, Tr::tr("%1 is not a known directive. It is kept, but has no effect.")
                                          .arg(excerpt(u'%' + directive.name)));
    }
}

} // namespace

GivenSymbols::GivenSymbols(const AnswerContext& context) : emptyWords{context.spelling.emptyWords} {
    const SymbolTable& table = *context.given.symbols;
    // The table of a conversion also has the variables of its later steps.
    SymbolSet inRules;
    for (const auto& [left, right] : context.given.productions) {
        for (const Symbols* side : {&left, &right})
            for (const Symbol symbol : *side)
                inRules.insert(symbol);
        if (!right.empty() && right.back().isTerminal())
            lastTerminals.insert(QString::fromStdString(table.name(right.back())));
    }
    for (const Symbol symbol : table.all()) {
        const QString name = QString::fromStdString(table.name(symbol));
        if (name.isEmpty())
            continue;
        if (symbol.isTerminal()) {
            terminals.insert(name);
            terminalLengths.insert(name.size());
        } else if (context.sharesVariables && inRules.contains(symbol)) {
            variables += name;
        }
    }
}

ReadingOptions readDirectives(QStringView source, bool isToolFile, Directives& directives, Report& report) {
    ReadingOptions options;
    for (const DirectiveLine& directive : directiveLines(source)) {
        if (isToolFile && !isOwnDirective(directive.name))
            continue;
        report.highlight(directive.line, Highlight::Role::Directive);
        setDirective(directive, options, directives, report);
    }
    directives.spelling = {options.spacing, options.emptyWords};
    return options;
}

bool isOwnDirective(QStringView name) {
    return isListed(name, u"symbols epsilon ebnf title note goal word order empty-word step");
}

} // namespace gramstep::notation

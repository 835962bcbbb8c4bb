#include "app/commands/table_output.h"

#include "app/common/failure.h"
#include "core/io/json.h"
#include "core/tables/work.h"
#include "ui/export/plain_figure.h"
#include "ui/export/plain_text.h"
#include "ui/lesson/parts/folding.h"
#include "ui/lesson/topics/tables/lr_automaton_figures.h"
#include "ui/lesson/topics/tables/table_figures.h"
#include "ui/lesson/topics/tables/table_names.h"

#include <QJsonDocument>

namespace gramstep {
namespace {

constexpr qsizetype largestTableOutput = 128'000'000;
constexpr std::size_t mostConflictsInText = 10;
constexpr std::size_t mostConflictsExplainedInJson = 1000;
/// A table with more rows is written one row at a time.
constexpr std::size_t mostRowsInGrid = 100;
constexpr Detail wholeTableDetail{SIZE_MAX, SIZE_MAX, Detail::Use::Export};

/// Long names make the text of a table much larger than the table.
void checkOutputSize(const QByteArray& output) {
    if (output.size() > largestTableOutput)
        throw Failure{Tr::tr("The table is too large to be written."), ExitStatus::BudgetReached};
}

QByteArray jsonValueText(const QJsonValue& value) {
    return QJsonDocument{QJsonArray{value}}.toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

/// Appends to one text, since a table may have millions of cells.
class TableJsonWriter {
public:
    explicit TableJsonWriter(const tables::ParseTable& table)
        : table_{table}, sets_{table.sets()}, grammar_{table.grammar()},
          lr_{dynamic_cast<const tables::LrTable*>(&table)} {
        for (const Symbol symbol : grammar_.symbols().all())
            names_.push_back(jsonValueText(QString::fromStdString(grammar_.name(symbol))));
    }

    JsonText write() {
        JsonText json{QJsonObject{{"kind", tableKindId(table_.kind())}}};
        const auto addPart = [&](const char* name) {
            json.add(name, std::exchange(out_, {}));
            checkOutputSize(json.text());
        };
        list(grammar_.rules(),
             [&](const Rule& rule) { out_ += JsonText{toJson(grammar_.symbols(), rule)}.text(); });
        addPart("rules");
        if (lr_ == nullptr) {
            list(nullableVariables(grammar_).members(), [&](Symbol variable) { name(variable); });
            addPart("nullable");
            setsByVariable(&tables::FirstFollow::first);
            addPart("first");
            setsByVariable(&tables::FirstFollow::follow);
            addPart("follow");
        } else {
            list(lr_->states(), [&](const tables::LrState& each) { state(each); });
            addPart("states");
        }
        cells();
        addPart("table");
        conflicts();
        addPart("conflicts");
        return json;
    }

private:
    template <typename Range, typename Write>
    void list(const Range& things, Write writeOne, const char* brackets = "[]") {
        out_ += brackets[0];
        for (const auto& thing : things) {
            writeOne(thing);
            out_ += ',';
            checkOutputSize(out_);
        }
        close(brackets[1]);
    }

    void close(char bracket) {
        if (out_.endsWith(','))
            out_.chop(1);
        out_ += bracket;
    }

    void number(const char* before, std::size_t value) {
        out_.append(before).append(QByteArray::number(static_cast<qulonglong>(value)));
    }
    void name(Symbol symbol) { out_ += names_[symbol.index()]; }
    void word(SymbolSpan letters) {
        list(letters, [&](Symbol letter) { name(letter); });
    }

    void lookahead(tables::Lookahead column) {
        if (const std::optional<Symbol> terminal = sets_.terminalOf(column))
            name(*terminal);
        else
            out_ += "null";
    }

    void lookaheads(const tables::LookaheadSet& set) {
        list(set.members(), [&](tables::Lookahead member) { lookahead(member); });
    }

    void setsByVariable(const tables::LookaheadSet& (tables::FirstFollow::*setOf)(Symbol) const) {
        list(
            grammar_.variables(),
            [&](Symbol variable) {
                name(variable);
                out_ += ':';
                lookaheads((sets_.*setOf)(variable));
            },
            "{}");
    }

    void state(const tables::LrState& state) {
        out_ += R"({"kernel":)";
        list(state.kernel, [&](const tables::LrItem& item) {
            number(R"({"rule":)", item.core.rule);
            number(R"(,"dot":)", item.core.dot);
            if (!item.lookaheads.empty()) {
                out_ += R"(,"lookaheads":)";
                lookaheads(item.lookaheads);
            }
            out_ += '}';
        });
        out_ += R"(,"goto":{)";
        for (const auto& [symbol, target] : state.transitions) {
            if (symbol.isVariable()) {
                name(symbol);
                number(":", target);
                out_ += ',';
            }
        }
        close('}');
        out_ += '}';
    }

    /// These two leave their object open.
    void openCell(tables::Cell cell) {
        if (lr_ != nullptr) {
            number(R"({"state":)", cell.row);
        } else {
            out_ += R"({"variable":)";
            name(grammar_.variables()[cell.row]);
        }
        out_ += R"(,"lookahead":)";
        lookahead(cell.lookahead);
        out_ += R"(,"actions":)";
    }

    void openAction(const tables::Action& action) {
        if (action.kind == tables::Action::Kind::Shift)
            number(R"({"action":"shift","state":)", action.state);
        else if (action.kind == tables::Action::Kind::Accept)
            out_ += R"({"action":"accept")";
        else
            number(lr_ != nullptr ? R"({"action":"reduce","rule":)" : R"({"action":"expand","rule":)",
                   action.rule);
    }

    void plainCell(tables::Cell cell) {
        openCell(cell);
        list(table_.actions(cell), [&](const tables::Action& action) {
            openAction(action);
            out_ += '}';
        });
        out_ += '}';
    }

    void cells() {
        out_ += '[';
        for (std::uint32_t row = 0; row < table_.rowCount(); ++row) {
            for (const tables::Lookahead column : table_.filledColumns(row).members()) {
                plainCell({row, column});
                out_ += ',';
            }
        }
        close(']');
    }

    void explainedCell(const tables::ConflictExplanation& conflict) {
        openCell(conflict.cell);
        list(conflict.choices, [&](const tables::ConflictExplanation::Choice& choice) {
            openAction(choice.action);
            if (choice.example) {
                out_ += R"(,"example":)";
                word(choice.example->word);
                number(R"(,"position":)", choice.example->position);
            }
            out_ += '}';
        });
        out_.append(R"(,"cause":")").append(tables::idOf(conflict.cause)).append('"');
        if (conflict.input) {
            out_ += R"(,"input":)";
            word(*conflict.input);
        }
        if (!conflict.trees.empty()) {
            out_ += R"(,"trees":)";
            list(conflict.trees,
                 [&](const parsing::ParseTree& tree) { out_ += treeJson(grammar_.symbols(), tree); });
        }
        out_ += '}';
    }

    void conflicts() {
        const auto explained = firstConflicts(table_, mostConflictsExplainedInJson);
        std::size_t at = 0;
        list(table_.conflicts(), [&](tables::Cell cell) {
            if (at < explained.size())
                explainedCell(explained[at++]);
            else
                plainCell(cell);
        });
    }

    const tables::ParseTable& table_;
    const tables::FirstFollow& sets_;
    const Grammar& grammar_;
    /// Null for LL(1).
    const tables::LrTable* lr_;
    std::vector<QByteArray> names_;
    QByteArray out_;
};

/// Each row with its kernel or its sets, for a table too large for a grid.
void appendRows(QByteArray& text, const tables::ParseTable& table) {
    const TableNotation notation{table};
    const tables::FirstFollow& sets = table.sets();
    const auto* const lr = dynamic_cast<const tables::LrTable*>(&table);
    const auto line = [&](const Text& content) {
        text.append("  ").append(plainTextOf(content, false).toUtf8()).append('\n');
        checkOutputSize(text);
    };
    const QString stateHeading = Tr::tr("State %1");
    const Text equals = QStringLiteral(" = ");
    for (std::uint32_t row = 0; row < table.rowCount(); ++row) {
        text += '\n';
        if (lr != nullptr) {
            line(stateHeading.arg(row));
            for (const tables::LrItem& item : lr->states()[row].kernel)
                line(notation.item(item.core));
        } else {
            const Symbol variable = table.grammar().variables()[row];
            line(notation.setOf(tables::SetKind::First, variable) + equals +
                 notation.lookaheadSet(sets.first(variable), sets.isNullable(variable), SIZE_MAX));
            line(notation.setOf(tables::SetKind::Follow, variable) + equals +
                 notation.lookaheadSet(sets.follow(variable), false, SIZE_MAX));
        }
        line(rowEntries(table, notation, row));
    }
}

} // namespace

TablePointer buildTableOrFail(tables::TableKind kind, const Grammar& grammar, const QString& file) {
    Budget budget{work::table};
    TablePointer table = tables::buildTable(kind, grammar, budget);
    if (!table)
        throw Failure{file + ": " + tableTooLargeSentence(kind).plain(), ExitStatus::BudgetReached};
    return table;
}

JsonText tableJson(const tables::ParseTable& table) {
    return TableJsonWriter{table}.write();
}

QByteArray tableText(const tables::ParseTable& table) {
    const auto* const lr = dynamic_cast<const tables::LrTable*>(&table);
    const bool isSmall = table.rowCount() <= mostRowsInGrid && table.grammar().size() <= 10 * mostRowsInGrid;
    Frame head{.title = classVerdictTitle(table), .paragraphs = {conflictCountSentence(table)}};
    head.figures.resize(1);
    std::vector<Figure>& figures = head.figures.front();
    if (lr != nullptr) {
        head.paragraphs.emplace_back(
            Tr::tr("The automaton has %n state(s)", nullptr, pluralCount(table.rowCount())) + u'.');
        figures.emplace_back(numberedRules(table, wholeTableDetail));
    }
    if (isSmall) {
        if (table.kind() == tables::TableKind::Ll1 || table.kind() == tables::TableKind::Slr1)
            figures.emplace_back(setsFigure(table, {}, wholeTableDetail));
        if (auto automaton = lr != nullptr ? LrFigures{*lr}.wholeFigure() : std::nullopt)
            figures.emplace_back(std::move(*automaton));
        figures.emplace_back(finishedTableFigure(table, wholeTableDetail));
    }
    QByteArray text = plainTextOf(head).toUtf8();
    if (!isSmall)
        appendRows(text, table);
    return text.append(conflictsText(table).toUtf8());
}

QString conflictsText(const tables::ParseTable& table) {
    QString text;
    const auto conflicts = firstConflicts(table, mostConflictsInText);
    for (const tables::ConflictExplanation& conflict : conflicts)
        text += u'\n' + plainTextOf(conflictFrame(table, conflict, {})).trimmed() + u'\n';
    if (conflicts.size() < table.conflicts().size())
        text += u'\n' + foldedItems(table.conflicts().size() - conflicts.size()).text.plain() + u'\n';
    return text;
}

} // namespace gramstep

#include "app/commands/table_output.h"
#include "core/analysis/sets.h"
#include "core/io/json.h"
#include "core/tables/lr_table.h"
#include "ui/lesson/topics/tables/table_names.h"

#include <QJsonDocument>

namespace gramstep {
namespace {

constexpr std::size_t mostConflictsExplainedInJson = 1000;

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

} // namespace

JsonText tableJson(const tables::ParseTable& table) {
    return TableJsonWriter{table}.write();
}

} // namespace gramstep

#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

/// Gramstep as a library. This is the only header that is installed, and the only one that stays compatible.
/// All functions may be called from several threads. Names are UTF-8.
namespace gramstep::api {

struct Symbol {
    std::string name;
    bool isVariable = false;

    bool operator==(const Symbol&) const = default;
};

Symbol variable(std::string name);
Symbol terminal(std::string name);

/// An empty body is ε.
struct Rule {
    std::string head;
    std::vector<Symbol> body;

    bool operator==(const Rule&) const = default;
};

struct Grammar {
    std::string start;
    std::vector<Rule> rules;
};

/// Removing and adding these rules, and taking this start variable, gives the next grammar.
struct Step {
    std::string stage;
    std::vector<Rule> removed;
    std::vector<Rule> added;
    std::string start;
};

struct Options {
    /// Empty means the goal's default.
    std::string method = {};
    /// The order of the variables, for the methods that number them.
    std::vector<std::string> order = {};
    bool dropsEmptyWord = false;
    /// The most symbols that the grammar may grow to.
    std::size_t maxSize = 2'000'000;
};

struct Conversion {
    std::vector<Step> steps;
    /// The grammar after the last step.
    Grammar result;
    /// False if the run stopped at its budget.
    bool isComplete = true;
};

std::vector<std::string> goals();
/// The default comes first. Empty for an unknown goal.
std::vector<std::string> methods(const std::string& goal);

/// Nothing if there is no such goal or method.
std::optional<Conversion> convert(const Grammar& grammar, const std::string& goal,
                                  const Options& options = {});

/// `form` is named as in the JSON of `analyze`: `cnf`, `gnf`, … Nothing if there is no such form.
std::optional<bool> hasForm(const Grammar& grammar, const std::string& form);

/// The word is a list of terminals. Nothing if deciding it would pass the budget of work.
std::optional<bool> generates(const Grammar& grammar, const std::vector<std::string>& word);

} // namespace gramstep::api

#include "core/transform/methods.h"
#include "tests/support/grammars.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

namespace gramstep::testing {
namespace {

struct WorkedExample {
    std::string goal;
    std::string method;
    std::string input;
    /// Grammars that the trace passes through, in this order.
    std::vector<std::string> steps;
    std::string result;
    std::string order;
    EmptyWord emptyWord = EmptyWord::Keep;
};

std::vector<WorkedExample> workedExamples() {
    return {
        {.goal = "left-recursion",
         .method = "epsilon-free",
         .input = "E -> E + T | T; T -> T * F | F; F -> ( E ) | id",
         .result = "E -> T | T E'; E' -> + T | + T E'; T -> F | F T'; T' -> * F | * F T'; F -> ( E ) | id"},
        {.goal = "left-recursion",
         .method = "epsilon-free",
         .input = "S -> S a | ε",
         .result = "S_0 -> ε | S a | a; S -> a | a S'; S' -> a | a S'"},
        {.goal = "gnf",
         .method = "hopcroft-ullman",
         .input = "A_1 -> A_2 A_3; A_2 -> A_3 A_1 | b; A_3 -> A_1 A_2 | a",
         .steps = {"A_1 -> A_2 A_3; A_2 -> A_3 A_1 | b; A_3 -> b A_3 A_2 | a | b A_3 A_2 B_3 | a B_3; B_3 -> "
                   "A_1 A_3 A_2 | A_1 A_3 A_2 B_3"},
         .result = "A_1 -> b A_3 A_2 B_3 A_1 A_3 | b A_3 A_2 A_1 A_3 | a B_3 A_1 A_3 | a A_1 A_3 | b A_3; "
                   "A_2 -> b A_3 A_2 B_3 A_1 | b A_3 A_2 A_1 | a B_3 A_1 | a A_1 | b; "
                   "A_3 -> b A_3 A_2 B_3 | b A_3 A_2 | a B_3 | a; "
                   "B_3 -> b A_3 A_2 B_3 A_1 A_3 A_3 A_2 B_3 | b A_3 A_2 B_3 A_1 A_3 A_3 A_2 | a B_3 A_1 A_3 "
                   "A_3 A_2 B_3 | a B_3 A_1 A_3 A_3 A_2 | b A_3 A_3 A_2 B_3 | b A_3 A_3 A_2 | b A_3 A_2 A_1 "
                   "A_3 A_3 A_2 B_3 | b A_3 A_2 A_1 A_3 A_3 A_2 | a A_1 A_3 A_3 A_2 B_3 | a A_1 A_3 A_3 A_2"},
        {.goal = "cnf",
         .method = "two-pass",
         .input = "S -> a S b | a b",
         .steps = {"S -> X_a S X_b | X_a X_b; X_a -> a; X_b -> b"},
         .result = "S -> X_a Z | X_a X_b; Z -> S X_b; X_a -> a; X_b -> b"},
        {.goal = "cnf",
         .method = "sipser",
         .input = "S -> A S A | a B; A -> B | S; B -> b | ε",
         .steps = {"S_0 -> S; S -> A S A | a B; A -> B | S; B -> b | ε",
                   "S_0 -> S; S -> A S A | a B | a; A -> B | S | ε; B -> b",
                   "S_0 -> S; S -> A S A | a B | a | S A | A S | S; A -> B | S; B -> b",
                   "S_0 -> S; S -> A S A | a B | a | S A | A S; A -> B | S; B -> b",
                   "S_0 -> A S A | a B | a | S A | A S; S -> A S A | a B | a | S A | A S; A -> B | S; B -> b",
                   "S_0 -> A S A | a B | a | S A | A S; S -> A S A | a B | a | S A | A S; A -> S | b; B -> b",
                   ("S_0 -> A S A | a B | a | S A | A S; S -> A S A | a B | a | S A | A S; "
                    "A -> b | A S A | a B | a | S A | A S; B -> b")},
         .result = "S_0 -> A A_1 | U_a B | a | S A | A S; S -> A A_1 | U_a B | a | S A | A S; A -> b | A A_1 "
                   "| U_a B | a | S A | A S; A_1 -> S A; U_a -> a; B -> b"},
        {.goal = "cnf",
         .method = "simplify-first",
         .input = "S -> A B | S C B; A -> a A | C; B -> b B | b; C -> c C | ε",
         .steps = {"S -> A B | B | S C B | S B; A -> a A | a | C; B -> b B | b; C -> c C | c",
                   "S -> A B | b B | b | S C B | S B; A -> a A | a | c C | c; B -> b B | b; C -> c C | c"},
         .result = "S -> A B | D B | b | E B | S B; A -> F A | a | G C | c; B -> D B | b; C -> G C | c; D -> "
                   "b; E -> S C; F -> a; G -> c"},
        {.goal = "cnf",
         .method = "simplify-first",
         .input = "S -> A S A | a B; A -> B | S; B -> b b | ε",
         .result = "S -> C A | A S | S A | D B | a; A -> E E | C A | A S | S A | D B | a; B -> E E; C -> A "
                   "S; D -> a; E -> b"},
        {.goal = "cnf",
         .method = "rule-by-rule",
         .input = "S -> a S b | a b",
         .steps = {"S -> B_1 S b | a b; B_1 -> a"},
         .result = "S -> B_1 A_1 | B_2 A_3; A_1 -> S A_2; B_1 -> a; A_2 -> b; B_2 -> a; A_3 -> b"},
        {.goal = "epsilon",
         .method = "nullable-set",
         .input = "S -> a S b | ε",
         .result = "S_0 -> S | ε; S -> a S b | a b"},
        {.goal = "epsilon",
         .method = "nullable-set",
         .input = "S -> a S b | ε",
         .result = "S -> a S b | a b",
         .emptyWord = EmptyWord::Drop},
        {.goal = "unit",
         .method = "closure",
         .input = "S -> A | s; A -> B | a; B -> S | b",
         .result = "S -> s | a | b; A -> s | a | b; B -> s | a | b"},
        {.goal = "useless",
         .method = "two-sets",
         .input = "S -> A B | a; A -> b; B -> B b; D -> a A",
         .result = "S -> a"},
        {.goal = "left-recursion",
         .method = "immediate",
         .input = "S -> X a | b; X -> X c | d",
         .result = "S -> X a | b; X -> d X'; X' -> c X' | ε"},
        {.goal = "left-recursion",
         .method = "ordered",
         .input = "S -> X a | b; X -> Y c; Y -> X d | e",
         .steps = {"S -> X a | b; X -> Y c; Y -> Y c d | e"},
         .result = "S -> X a | b; X -> Y c; Y -> e Y'; Y' -> c d Y' | ε"},
        {.goal = "left-recursion",
         .method = "ordered",
         .input = "S -> X a | b; X -> Y c; Y -> X d | e",
         .steps = {"S -> X a | b; X -> X d c | e c; Y -> X d | e",
                   "S -> X a | b; X -> e c X'; X' -> d c X' | ε; Y -> X d | e"},
         .order = "Y X S"},
        {.goal = "left-recursion",
         .method = "ordered",
         .input = "E -> E + T | T; T -> T * F | F; F -> ( E ) | id",
         .result = "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id"},
        {.goal = "left-recursion",
         .method = "ordered",
         .input = "S -> A a | b; A -> A c | S d | ε",
         .result = "S -> A a | b; A -> b d A' | A'; A' -> c A' | a d A' | ε"},
        {.goal = "gnf",
         .method = "graph",
         .input = "S -> X a | b; X -> Y c; Y -> d X | e",
         .steps = {"S -> X a | b; X -> d X c | e c; Y -> d X | e",
                   "S -> d X c a | e c a | b; X -> d X c | e c; Y -> d X | e"},
         .result = "S -> d X X_c X_a | e X_c X_a | b; X -> d X X_c | e X_c; X_c -> c; X_a -> a"},
        {.goal = "gnf",
         .method = "graph",
         .input = "S -> X a | b; X -> Y c; Y -> X d | e",
         .steps = {"S -> X a | b; X -> Y c; Y -> e Y'; Y' -> c d Y' | ε",
                   "S -> X a | b; X -> Y c; Y -> e Y' | e; Y' -> c d Y' | c d",
                   "S -> e Y' c a | e c a | b; X -> e Y' c | e c; Y -> e Y' | e; Y' -> c d Y' | c d"},
         .result = "S -> e Y' X_c X_a | e X_c X_a | b; Y' -> c X_d Y' | c X_d; X_c -> c; X_a -> a; X_d -> d"},
        {.goal = "gnf",
         .method = "numbered",
         .input = "A_1 -> A_2 A_3; A_2 -> A_3 A_1 | b; A_3 -> A_1 A_2 | a",
         .steps = {"A_1 -> A_2 A_3; A_2 -> A_3 A_1 | b; A_3 -> A_3 A_1 A_3 A_2 | b A_3 A_2 | a",
                   "A_1 -> A_2 A_3; A_2 -> A_3 A_1 | b; A_3 -> b A_3 A_2 N | a N | b A_3 A_2 | a; N -> A_1 "
                   "A_3 A_2 N | A_1 A_3 A_2",
                   "A_1 -> A_2 A_3; A_2 -> b A_3 A_2 N A_1 | a N A_1 | b A_3 A_2 A_1 | a A_1 | b; A_3 -> b "
                   "A_3 A_2 N | a N | b A_3 A_2 | a; N -> A_1 A_3 A_2 N | A_1 A_3 A_2"}},
        {.goal = "gnf",
         .method = "polynomial",
         .input = "S -> S a | b",
         .result = "S -> b R | b; R -> a R | a"},
        {.goal = "left-factor",
         .method = "longest-prefix",
         .input = "S -> i E t S | i E t S e S | a; E -> b",
         .result = "S -> i E t S S_1 | a; S_1 -> e S | ε; E -> b"},
        {.goal = "left-factor",
         .method = "longest-prefix",
         .input = "A -> a b c | a b d | a e | f",
         .result = "A -> a A_1 | f; A_1 -> b A_2 | e; A_2 -> c | d"},
    };
}

using Renaming = std::map<Symbol, std::string>;

std::set<std::string> renamedRules(const Grammar& grammar, const Renaming& renaming) {
    const auto name = [&](Symbol symbol) {
        return renaming.contains(symbol) ? renaming.at(symbol) : grammar.name(symbol);
    };
    std::set<std::string> rules{"start " + name(grammar.start())};
    for (const Rule& rule : grammar.rules()) {
        std::string text = name(rule.head) + " ->";
        for (const Symbol symbol : rule.body)
            text += ' ' + name(symbol);
        rules.insert(text);
    }
    return rules;
}

/// Whether the rules are the same under some renaming of the variables that the input lacks.
bool matches(const Grammar& actual, const Grammar& expected, const Grammar& input) {
    const auto newVariables = [&](const Grammar& grammar) {
        Symbols variables = grammar.variables();
        erase_if(variables, [&](Symbol variable) { return input.symbols().isTaken(grammar.name(variable)); });
        std::ranges::sort(variables);
        return variables;
    };
    Symbols ours = newVariables(actual);
    const Symbols theirs = newVariables(expected);
    if (ours.size() != theirs.size() || actual.size() != expected.size())
        return false;
    do {
        Renaming renaming;
        for (std::size_t at = 0; at < ours.size(); ++at)
            renaming[ours[at]] = expected.name(theirs[at]);
        if (renamedRules(actual, renaming) == renamedRules(expected, {}))
            return true;
    } while (std::ranges::next_permutation(ours).found);
    return false;
}

TEST(WorkedExamples, PassThroughTheGrammarsOfTheLectures) {
    for (const WorkedExample& example : workedExamples()) {
        SCOPED_TRACE(example.goal + ' ' + example.method + ": " + example.input);
        const Grammar input = grammarOf(example.input);
        TransformOptions options{.emptyWord = example.emptyWord};
        std::istringstream order{example.order};
        for (std::string name; order >> name;)
            options.order.push_back(variableOf(input, name));
        const Trace trace = transform(input, *findMethod(example.goal, example.method), options);

        std::size_t step = 0;
        for (const std::string& expected : example.steps) {
            do
                ++step;
            while (step <= trace.stepCount() &&
                   !matches(trace.grammarAfter(step), grammarOf(expected), input));
            EXPECT_LE(step, trace.stepCount()) << "No step gives " << expected;
        }
        EXPECT_TRUE(example.result.empty() || matches(trace.result(), grammarOf(example.result), input))
            << textOf(trace.result());
    }
}

std::string resultOf(std::string_view goal, std::string_view method, std::string_view input) {
    return textOf(transform(grammarOf(input), *findMethod(goal, method)).result());
}

TEST(WorkedExamples, KeepTheOrderAndTheNamesOfEachCourse) {
    EXPECT_EQ(resultOf("cnf", "two-pass", "S -> a S b | a b"),
              "S -> X_a Z_1 | X_a X_b; Z_1 -> S X_b; X_a -> a; X_b -> b");
    EXPECT_EQ(resultOf("cnf", "simplify-first", "S -> A B | S C B; A -> a A | C; B -> b B | b; C -> c C | ε"),
              "S -> A B | D B | b | E B | S B; A -> F A | a | G C | c; B -> D B | b; C -> G C | c; D -> b; "
              "E -> S C; F -> a; G -> c");
    EXPECT_EQ(resultOf("left-recursion", "ordered", "E -> E + T | T; T -> T * a | a"),
              "E -> T E'; E' -> + T E' | ε; T -> a T'; T' -> * a T' | ε");
    EXPECT_EQ(resultOf("gnf", "polynomial", "S -> S a | b"), "S -> b | b S/S; S/S -> a S/S | a");
    EXPECT_EQ(resultOf("epsilon", "nullable-set", "S -> A b | A; A -> a | ε"),
              "S -> A b | b | A | ε; A -> a");
}

} // namespace
} // namespace gramstep::testing

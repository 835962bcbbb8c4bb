#pragma once

#include <array>

namespace gramstep::testing {

/// Kinds of grammar on which converters commonly fail, for grammarOf().
inline constexpr std::array trapGrammars{
    "S -> N a N b; N -> ε",
    "S -> a A; A -> B B; B -> C C; C -> ε | c",
    "S -> T T | c; T -> t | ε",
    "S -> S S | ε",
    "S -> a S S",
    "S -> S x | S y",
    "S -> a | A b; A -> A c",
    "S -> S | S a | b",
    "S -> A | a S; A -> B; B -> S | b",
    "S -> A S a | b; A -> a | ε",
    "S -> a A | b D; A -> a",
    "S -> a X_a S_0 b | S' | S Z_1; X_a -> b; S_0 -> A_1 c; S' -> c; Z_1 -> a a; A_1 -> U_a; U_a -> ε",
    "S -> a b c d e f g h i j k l m n o p q r s t u v w x y z a b c d | a",
    "S -> a S E | b; E -> ε",
    "S -> S + S | ( S ) | a",
};

} // namespace gramstep::testing

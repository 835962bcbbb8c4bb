#include "ui/lesson/words/word_topics.h"

#include "ui/lesson/words/derivation_figure.h"

namespace gramstep {

std::vector<Topic> wordTopics() {
    return {
        {.id = "tree",
         .name = Tr::tr("Parse tree and derivation"),
         .takesWord = true,
         .methods = {{"leftmost", derivationName(Side::Leftmost).plain()},
                     {"rightmost", derivationName(Side::Rightmost).plain()}},
         .make = treeLesson},
        {.id = "ambiguity", .name = Tr::tr("Ambiguity"), .takesWord = true, .make = ambiguityLesson},
        {.id = "search",
         .name = Tr::tr("Exhaustive search"),
         .input = Topic::Input::AnyGrammar,
         .takesWord = true,
         .make = searchLesson},
        {.id = "cyk", .name = Tr::tr("CYK table"), .takesWord = true, .make = cykLesson},
        {.id = "pump",
         .name = Tr::tr("Pumping lemma"),
         .takesWord = true,
         .methods = {{"xyuvw", "z = xyuvw"}, {"uvwxy", "z = uvwxy"}},
         .make = pumpingLesson},
        {.id = "words",
         .name = Tr::tr("Shortest words"),
         .input = Topic::Input::AnyGrammar,
         .make = shortestWordsLesson},
    };
}

} // namespace gramstep
